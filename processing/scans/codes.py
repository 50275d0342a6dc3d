"""What the placing of a scan has to say."""

from ...core.language import translatable
from ...core.notices import Code


class PlacingCode(Code):
    NOT_PLACED = translatable("The scan is not placed. {doubt}")
    CORNERS_PROPOSED = translatable(
        "The scan is not placed. {doubt} If both the sheet and the proposed corners are right, give the corners as "
        "{CORNERS}: {corners}"
    )
    SHEET_ELSEWHERE = translatable(
        "The sheet {name} does not lie where the georeferencing puts the image. Either the name or the georeferencing "
        "is wrong."
    )
    CUT_AT_FOUND_FRAME = translatable(
        "The margins are cut at the frame that was found in the image, with the corners {corners}. Nothing confirms "
        "that it is the inner frame, so look at the result."
    )
    FRAME_ELSEWHERE = translatable(
        "The frame in the image lies {distance} m from where the georeferencing puts it. Look for a wrong kilometre in "
        "the coordinates."
    )
    FRAME_NOT_SEEN = translatable(
        "The frame was not found in the image, so the georeferencing may be off by whole squares of the grid. {limit}"
    )
    NOTHING_TO_CUT_BY = translatable(
        "The margins can't be cut: no sheet is known to lie there, no .map file gives a border, and no frame was found "
        "in the image."
    )
    SYSTEM_ASSUMED = translatable(
        "The georeferencing names no CRS. It is read as {system}, in which the sheet lies on the image."
    )
    NO_SYSTEM = translatable(
        "The georeferencing names no CRS, and the sheet does not prove which it is. Run 'Reproject raster' on "
        "this file, and choose its source system."
    )
