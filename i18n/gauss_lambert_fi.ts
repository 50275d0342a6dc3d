<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fi">
<context>
<name>GaussLambert</name>
<message>
  <source>Estonia</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finland</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Europe</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coordinates must be numbers, or arrays of one shape: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no system named '{name}'. Try one of: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} with swapped axes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{percent} % of the points lie in {country}, around {place}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The axes are swapped: the first coordinate is the northing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That is far from the zone's meridian.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The nearest is {km} km from the given place.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The numbers can't separate it from: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They look like degrees, not metres: choose a geographic source, such as WGS84.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They look like metres, not degrees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They seem to lack the 200 km offset: try {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They seem to carry the 200 km offset: try {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Systems that fit these numbers: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The easting starts with the zone number {given}, which is not this system's.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The zone number is missing: eastings in {system} start with {zone}, as in {example}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Read as {system}, the coordinates lie outside {area}: north {north}, east {east}, for example.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With the axes swapped they lie at {place}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A range must rise by a positive step, but one goes from {start} to {stop} by {step}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The table would have over {most} rows. Choose larger steps.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The town table gives only latitudes, and the scale of {system} depends on the longitude. Choose L-EST97 or a Gauss-Lambert system.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Too few control points: the model '{model}' needs at least {needed}, and there are {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The control points {one} and {other} are duplicates: they are at one place. Remove one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The control points are collinear, so '{model}' is not determined across their line. Add a point off the line, or choose 'similarity'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A control point has a coordinate that is not a finite number.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights from {source} to {target} by {model} ({file}), {accuracy} m</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a point lies where the height model {model} has no coverage</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no height system named '{name}'. Choose one of: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A change of height needs both height systems, but one is '{name}' and the other 'unchanged'. Choose both, or leave both unchanged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ellipsoidal heights need a geoid: pass read_geoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no encoding named '{name}'. Try utf-8, utf-16, cp1257 or cp1252.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} is not text, CSV or xlsx. If it is an old .xls workbook, save it as xlsx or CSV.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The list has a header, but no rows with coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or between thousands. Save the list with semicolons or, if it doesn't, choose the separator (SEPARATOR).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Several columns could be the coordinates. If '{first}' and '{second}' are not, name them (NORTH_COLUMN and EAST_COLUMN).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by the national habit that X is north and comes first. If it is not, name the right column (NORTH_COLUMN).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>By its magnitudes '{column}' is north, against its label.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The list has no column '{name}'. It has: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The workbook has no sheet '{name}'. It has: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only one of the workbook's sheets is read. Choose another with SHEET: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The encoding {encoding} is a guess. If letters look wrong, name the right one (ENCODING).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} is empty.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The columns {names} are not in the list, or hold no coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No two columns of {path} hold coordinates of {system}. Check the source system, and that the separator doesn't occur inside the numbers.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>none</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheet</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Encoding</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line ends</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Separator</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Decimal mark</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>comma</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>point</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Title lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Header</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>line {line}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>North</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>East</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the row is empty</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the row has too few cells to tell which is which</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the row has {count} cells, and not {width}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{column}' is empty</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{text}' is in the column of the other axis</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>tab</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>semicolon</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>vertical bar</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>two or more spaces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>spaces</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line {line} is over 1 MB long, so this is not a coordinate list.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} is not in the encoding {encoding}. Name the right one (ENCODING).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has no sheets</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} can't be read as an xlsx workbook: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a cell is over 1 MB long</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{text}' is not a number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{text}' is not an angle</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>minutes and seconds must be under 60 in '{text}'</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>only the last part of '{text}' may have decimals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The model {model} needs the file {name}, which is not installed. Run 'Install Finland's official files'. Looked in: {folders}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The file {path} is damaged or incomplete ({cause}). Run 'Install Finland's official files' to replace it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a triangle names a vertex that is not there</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it has no {key}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{key}' is not a table of numbers</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This transformation changes heights, so it needs a height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a point lies outside Finland, where Finland's height systems don't apply</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a coordinate is not a finite number</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>outside {area}, where the coordinates are expected</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>outside {area}, so the stated accuracy of the shift to {datum} does not hold</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>WGS 84 is taken as ETRS89, 1 m</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy: unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy: exact, as no datum shift is involved.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy: about {accuracy} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy of heights: about {accuracy} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These height systems are Finland's, but {system} is used in Estonia, outside Finland. Leave the heights unchanged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Read as degrees in ETRS89.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The labels give the axes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The magnitudes give the axes.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>X is taken as north.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The first number is taken as north.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The centre of {name} ({division}, {scale}).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That is too long for one point. For many, run 'Convert coordinate list'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That can be read in more than one way. Put a semicolon between the coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This can't be read: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give two coordinates, such as 6473836.21, 659464.89, or a sheet name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, tangent at {parallel}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, secant at {first} and {second}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>equal-area azimuthal on {ellipsoid}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>degrees on {ellipsoid}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>transverse Mercator on {ellipsoid}, meridian {meridian}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>two conformal cones on {ellipsoid}, divided at {parallel}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a coordinate is not a finite number, or can't be converted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the segment has zero length</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a height is missing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the measured distance is missing or not positive</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the height difference is larger than the distance</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the line lies beyond where the projection holds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The method '{method}' does not apply from {source} to {target}. Choose one of: {methods}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finland's official triangulation ({file}) is not installed, so KKJ is shifted by 7 parameters, good to 2 m. For 0.1 m, run 'Install Finland's official files' (gausslambert:installdata).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the edge sheets 13 to 15 follow no rule that we know</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no division named '{name}'. Choose one of: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The division {division} has no scale {scale}. It has: {scales}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheets of {scale} don't tile the sheet {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{name}' is not a sheet name.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{name}' can be read as {sheets}. Write it without spaces.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{name}' fits {sheets}. Choose the division (DIVISION).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{name}' is not a sheet name: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It is one in the division {division}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it doesn't start like one</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{start} lies off the grid of {division}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>nothing can follow {start}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>after {start} comes one of {options}, not '{rest}'</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That would be {count} sheets, and the limit is 20 million. Choose a smaller area or larger sheets.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>JHS 154's formulas are for transverse Mercator, which {system} is not.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a coordinate is beyond where the conversion holds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>doubtful: in the strip along 58°36′ where unified coordinates fit both zones or neither. There they are read as the north zone's, which can be tens of metres from the south zone's</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a coordinate lies beyond where {system} holds</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From {system} ({projection})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To {system} ({projection})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates stay as they are</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Datum shift from {source} to {target}: Helmert, {count} parameters ({reference}), {accuracy} m</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From {source} to {target} by the official triangulation of the National Land Survey of Finland ({file}), {accuracy} m</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a point lies outside the network of Finland's official triangulation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The direct series of H. Muischneek (1947) between Gauss-Lambert and Gauss-Krüger, meridian {meridian}°</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a point lies over {km} km from the origin of the 1947 series</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>over {km} km from the origin of the 1947 series, where its error can pass 1 mm and grows to decimetres. The method 'best' is exact there</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} is in degrees and has no grid. Choose a projected system, such as L-EST97 or ETRS-TM35FIN.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} is not conformal: it keeps areas, and stretches a line by an amount that depends on its direction, so a point has no single scale.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A geometry has the unknown type {code}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The 1947 sheet goes between a Gauss-Lambert system and Estonia1937-GK21, -GK24 or -GK27, not from {source} to {target}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The point can't be converted: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coordinates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scale and distances</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map sheets</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Set-up</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cancelled. Nothing unfinished was kept.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Add sheet names</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adds the field 'sheet': the map sheet of each point, or all the sheets that a line or polygon touches, with commas between them. A point on an edge belongs to the sheet north or east of it. The layer may be in any CRS, and stays in it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: north 6 589 000, east 542 000 in L-EST97 is on the sheet 63.843 of Estonia at 1:10000.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With sheet names</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the features lie off the grid or have no geometry.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A shapefile holds 254 characters in a field, so long lists were cut. Write a GeoPackage.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Convert coordinate list</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes a point layer from a text, CSV or xlsx list, and can write the list again with the converted columns added. The source and the target may be the same system.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It detects the encoding, the separator, the decimal mark, title lines, the header and the columns. Which column is north is decided from the magnitudes. The log says what was detected, and the advanced parameters override each guess.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Every row and column is kept, as text. A row that gives no point has the reason and its line number in 'problem'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: the row 007;6 473 836,21;659 464,89 from L-EST97 to WGS84.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source system</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>North column (name or number)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>East column</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height column (or 'none')</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ID column (or 'none')</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheet of the workbook</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Converted list</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no file {path}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the rows gave no point. They are kept, with the reason in 'problem'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swap the two columns.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line {line}: {problem}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Table of combined factors</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tabulates the factor from a horizontal distance on the ground to the grid, and the same in ppm, as a table and a printable page. Rows go by latitude on a cone, such as L-EST97, and by the distance from the meridian on a transverse Mercator grid. Heights are ellipsoidal: in Estonia, add 19 m to a sea-level height.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>It also gives the distortion as 1:n, and the side of the largest map sheet on which that stays under 0.1 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: L-EST97 with 'Estonian towns' gives −65 ppm for Tartu.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Estonian towns, instead of the ranges</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From (degrees of latitude, or km from the meridian)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Step</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Lowest ellipsoidal height (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Highest ellipsoidal height (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Step of height (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitude of a transverse Mercator table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Combined factors</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Combined factors of {system}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid distance = horizontal distance × combined factor. 1 ppm is 1 mm in 1 km. Heights are above the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'Sheet' is the side of the largest map sheet on which the distortion stays under 0.1 mm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Combined factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Distortion</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheet (cm)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Town</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Latitudes and heights are from table 2.2 of the Estonian map system paper, with the latitudes of Petseri, Saku and Viimsi corrected.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>X on the meridian (km)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the meridian (km)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The table is for the latitude {latitude}°.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The range goes beyond where {system} holds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit to control points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From points known in both systems, fits a shift, a similarity or an affine transformation by least squares, or goes by triangles, and applies it to a layer. Z, M and curves are kept.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With a source system, the published route runs first and the fit corrects what it leaves. With 'none', as for a local town grid, the fit does everything.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The leave-one-out error is how far each control point is from a fit to the others: the accuracy to expect. Suspected blunders are reported, but stay in the fit.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: from Gauss-Lambert-North to L-EST97, four old survey marks and 'similarity' remove the local error of the 5 m datum shift.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Old X (north)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Old Y (east)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New X (north)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>New Y (east)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Control points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source system ('none': a local grid)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fitted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residuals</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>RMS (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leave-one-out error (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>PROJ pipeline, east first</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the features reach outside the hull of the control points, where the fit is extrapolated and may be far worse.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose four different fields for the coordinates of the control points.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swap the two fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Control points left out, as a coordinate is missing or bad: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Identify an unknown system</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For a layer with no CRS or a wrong one: ranks the systems and axis orders that put it in Estonia or Finland. Each is a point where the middle of the data would land, with the reason. Look at them over a map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A place that the data is known to be near sharpens the ranking. Some systems are too alike for numbers to separate, such as L-EST97 and TM-Baltic93, and the reason says so.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: eastings near 3 385 000 and northings near 6 675 000 are YKJ, in Helsinki.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A place that it is near</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Candidate systems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no coordinates.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No system puts these coordinates in Estonia or Finland. For a local grid, run 'Fit to control points'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The place (NEAR) is not in Estonia or Finland. Give it as east,north [CRS].</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The files are by the National Land Survey of Finland (NLS), under the licence CC BY 4.0.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Install Finland's official files</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Installs the triangulation that takes KKJ to ETRS89 within 0.1 m, and the models for the heights N43, N60 and N2000: six files, 2.2 MB. They go in PROJ's user folder, where QGIS finds them too.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: leave the folder empty to download them from cdn.proj.org. On a machine without a network, copy them to a folder and choose it. Each file is checked against its SHA-256 checksum.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Folder with the files (empty: download them)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of files in place</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>PROJ's user folder</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{folder} holds none of the files: {names}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is already installed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{name} is not in the folder, so it was not installed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Installed {path}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{variable} is set, so the plugin reads the files from {folder} instead.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{origin} is incomplete or altered: its SHA-256 checksum is not the official one. It was not installed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>True lengths and areas</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adds each feature's length and area on the grid, on the ellipsoid and on the ground. The length of a polygon is its perimeter. Holes and curves are included.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The ground is level, at the feature's height: slopes add nothing. The height comes from the DEM, the constant or Z: the first of these that is given.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: a hectare on the meridian of ETRS-TM35FIN has 9992 m² on the grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the feature has no geometry</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reduce lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Writes one feature for each segment, with every step from the slope distance to the grid distance, the factors, and the azimuth, convergence, arc-to-chord correction and grid bearing at its start.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With a field of measured slope distances, each is reduced to the grid, and 'misclosure' is that less the distance between the coordinates. Without one, the coordinates are taken back to the ground.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights come from the two fields, the DEM, the constant or Z: the first of these that is given. A segment that can't be reduced gets its reason in 'problem'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: 5000 m measured between the ellipsoidal heights 115.165 and 184.835 m is 4999.515 m horizontally and 4999.397 m on the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured slope distance (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height at the start (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height at the end (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reduced lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose both height fields, or neither.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An arc is reduced as the straight lines between its three points.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>the feature has no line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>a measured distance needs a line of one segment</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Register the systems in QGIS</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Adds the Estonia 1937 systems to QGIS as user CRSs with their datum shift, and pins the plugin's Pulkovo 1942 and KKJ operations in the open project. Left alone, QGIS may shift Soviet data in Estonia with Russian parameters, about 6 m off.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Each is checked against a known point. An operation that you chose yourself is kept, and a second run changes nothing. Run it again after installing Finland's official files.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: afterwards, choose Gauss-Lambert-North in the Georeferencer for a pre-war map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of CRSs added</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number of operations pinned</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>CRSs added: {added}. Operations pinned: {pinned}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Nothing changed.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} is already USER:{number}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} could not be added as a user CRS.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Added {system} as USER:{number}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Kept your own operation for {pair}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pinned {pair}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>QGIS can't run our operation for {pair}, so it was not pinned.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reproject layer</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Converts a layer between Estonian and Finnish coordinate systems, old and new. The log gives each step and the accuracy.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: for a pre-war survey of northern Estonia, choose the source Gauss-Lambert-North and the target L-EST97. The point north −32 800.92, east −4 759.72 becomes north 6 518 829.70, east 553 011.68, good to about 5 m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The source 'layer' is the layer's own CRS. Name a system if that is missing or wrong. Tick 'Swap axes' if the layer has the northing where QGIS expects the easting.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A feature that can't be converted stays in the output without a geometry, and goes whole to the layer of rejected features with the reason.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The method 'best' uses Finland's official triangulation where it is installed, and otherwise the datum's Helmert shift. 'nga' is NGA's shift for Estonia 1937 and Pulkovo 1942. 'series-1947' is the direct method between Gauss-Lambert and Estonia1937-GK. To change Finnish heights on Z, choose both height systems.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swap axes</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reprojected</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no geometry. For a table of coordinates, run 'Convert coordinate list'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no Z, so it has no heights to change. Leave the heights unchanged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Reproject raster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Warps a georeferenced scan or a DEM by the same operation as 'Reproject layer', so that rasters and vectors stay on top of each other. The palette, nodata and alpha are kept, and the values of a DEM are not changed to another height system.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose 'nearest' for maps with a palette and for classes, and 'bilinear' or 'cubic' for photos and DEMs.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: a pre-war sheet with a world file, from Gauss-Lambert-South to L-EST97.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Input layer</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Resampling</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Resolution, in the target's units (empty: as the input)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The colours of a palette can't be blended, so the resampling is 'nearest'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No part of the raster can be converted: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>left out, because {reason}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>About {percent} % of the raster: {caution}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The raster crosses 58°36′, where {system} has a step. Clip it there, or choose one of the offset zones.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Too little of the raster can be converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scale factor raster</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Maps how much a grid distorts, at the centre of each cell: the scale factor, the same in ppm (mm per km), the distortion of areas in ppm, or the meridian convergence in degrees.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>With a height or a DEM it is the combined factor, from the ground to the grid. The extent defaults to the system's country.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: L-EST97, a resolution of 1000 m and 'ppm' show central Estonia at −68 ppm: 1 km is 68 mm short.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Extent (empty: the country)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Resolution (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Quantity</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scale factor</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Minimum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Maximum</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose the quantity 'area-ppm'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The extent lies outside the country where {system} is used.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No cell has a value: the extent lies off the DEM or the geoid, or beyond the projection.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid is {system}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Map sheet grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes the map sheets of the whole country, of an extent, or only those that a layer's features touch. The result serves as the coverage layer of a print atlas.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The old KKJ sheets lie in six zones. They are written in YKJ, with their own zone and corners as fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: Estonia at 1:10000, with a road as the cover layer, gives the orthophoto sheets along the road.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Only the sheets that this layer touches</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheets</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The extent or the cover layer lies wholly off the grid of {division}. Check its CRS, and the division.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheets: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheets by name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Makes the polygons of named map sheets, from pasted text or a field. The division and the scale are found from each name, in any letter case. Bare digits are Estonian unless you choose the division.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer is in the first sheet's system. A sheet that is named twice is written once. A bad name is reported in the log, and the rest go on.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Names, with commas or on separate lines</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Field with names</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Division</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Bad names: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give names (NAMES), or a layer and its field of names (INPUT and FIELD).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Computation sheet of 1947</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fills in H. Muischneek's numbered computation sheet for one point, from Gauss-Lambert to Gauss-Krüger or back, so that an old sheet can be checked line by line. Each line is rounded as it was by hand, with the unrounded value beside it, and angles are in degrees and gon. The exact result is at the top.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example: north −32 800.92 and east −4 759.72, from Gauss-Lambert-North to Estonia1937-GK24, give the paper's X 6 520 682.59 and Y 53 031.19.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>X (north)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Y (east)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Name of the point</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The point: {caution}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Untick 'Swap axes' (SWAP_AXES).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Tick 'Swap axes' (SWAP_AXES).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>These height systems are Finland's, but the data lies outside Finland. Leave the heights unchanged.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The coordinates look like degrees, but are read as metres in {system}. If they are degrees, choose a geographic source, such as WGS84.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In the layer's CRS, the coordinates lie outside {area}. If that CRS is wrong, choose the source system, or run 'Identify an unknown system'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>To convert them anyway, tick 'Allow data outside the system's area' (ALLOW_OUTSIDE).</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>QGIS gives no accuracy for its step to ETRS89. It may be off by hundreds of metres.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>QGIS can't take a coordinate to ETRS89</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no CRS. Choose its system in 'Source system' (SOURCE). If you don't know it, run 'Identify an unknown system'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer's CRS is {crs}, but it is read as {system}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{system} has no CRS in QGIS, as it joins two zones. The output has none, and won't lie in the right place on a map.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it is longer than the official file</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{url} could not be downloaded: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The extent can't be read. Give it as west,east,south,north [CRS].</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The extent lies beyond where {system} holds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The input has a field '{name}', so the new one is '{free}'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Model: {model}. Control points: {count}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>RMS of the residuals: {rms} m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Triangles pass through every control point, so only the leave-one-out error shows their accuracy.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leave-one-out error: {rms} m. Expect that between the control points.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>There is no spare control point, so nothing checks the fit, and its accuracy is unknown.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Suspected blunders: {names}. They are still in the fit: check or remove them.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The control points are mirrored. North and east are probably swapped in one pair of fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the triangles fold over, so two places land on one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Fit to control points in {system}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The published route, which the fit corrects</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Parameters of the affine part</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Parameters</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Rotation, clockwise</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Parameter</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Value</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residuals, from the fitted point to the true one (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Point</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residual</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Leave-one-out</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>QGIS knows no way from {crs} to ETRS89. Choose the source system.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From {crs} to ETRS89 through QGIS: {operation}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid is the layer's own unless you name one. A layer in another CRS is then converted to it, and a layer whose CRS is missing or plainly wrong is read as being in it.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer's CRS ({crs}) is not one of the plugin's grids. Choose the grid (SYSTEM), such as L-EST97 or ETRS-TM35FIN.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height of the ground (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Or heights from a DEM</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The heights are</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Geoid heights</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sea-level heights take the geoid height from the geoid raster, or else from Finland's installed model, or else 19 m. With no height, results are on the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Geoid heights are from '{layer}'. An error of 6.4 m in them is 1 ppm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Geoid heights are from {model}, which leaves under 0.1 ppm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The geoid height is taken as 19 m. In Finland it is 14 to 32 m, which leaves up to 2 ppm. Run 'Install Finland's official files' for the real one.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Beyond that model the geoid height is taken as 19 m, which can leave 2 ppm or more.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The geoid height is taken as 19 m, Estonia's mean, which leaves about 0.5 ppm there.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Geoid heights are above GRS80, so on the datum {datum} the height factor is approximate, by a few ppm.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Give either a height (HEIGHT) or a DEM, not both.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights are from the fields.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights are from the DEM '{layer}'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height is {height} m throughout.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights are from Z.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No height was given, so the results are on the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>They are taken as ellipsoidal.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{label}' must be a finite number.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no field '{field}'. It has: {fields}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the points: {caution}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the rows have a problem: {problem}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the features could not be converted, and stay in the output without a geometry: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>it holds no geoid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A feature could not be written to {destination}: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} is an input or another output of this run. Choose another file.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The output is a GeoTIFF, so {path} must end in .tif.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Choose a file for {name}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{path} can't be written: {cause}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The format of {path} can't store this CRS, so the layer will open in the wrong place. Write a GeoPackage or a shapefile.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{destination} is incomplete.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{label}' ({name}) is not set. Choose one of: {options}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{label}' ({name}) can't be '{value}'. Choose one of: {options}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Features that could not be converted</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Report</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source system ('layer': the layer's own CRS)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target system</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid ('layer': the layer's own CRS)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Method</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source heights (Finland)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target heights (Finland)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Allow data outside the system's area</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Operation</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Accuracy (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Number rejected</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Gauss-Lambert: Estonian and Finnish coordinates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The raster '{layer}' has no CRS. Assign one to it first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{source} is not a raster that GDAL can read.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{layer}' is not a raster file. Export it to a GeoTIFF first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>'{layer}' is not georeferenced. Run it through the Georeferencer first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The raster would have {cells} cells, and the limit is 2 billion. Choose a resolution of {enough} or coarser, or a smaller extent.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The resolution must be positive, not {resolution}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{source} can't be read to its end.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Scale</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The layer has no CRS. Assign one, or run 'Reproject layer' with its source system.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>{count} of the points lie outside the network of Finland's official triangulation, and were placed by the 7 parameters.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Residual × {times}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Suspected blunder × {times}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>An alpha band marks what lies outside the raster.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The unused value {value} marks what lies outside the raster.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Computation sheet of 1947: {source} → {target}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Point: {name}. Central meridian: {meridian}. Tangent parallel: {parallel}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>This sheet, rounded as by hand</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The series in full</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Exact, through latitude and longitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Result</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>As by hand</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>In gon, or as a complement</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Unrounded</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>After H. Muischneek (1947), whose line numbers these are. x is north and y is east; * marks a given value or a constant. R is the rhumb. An old sheet writes a term against the sign of its sum as a complement: ×213.19 is 786.81 less than 1000.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Hide</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Downloads 2.2 MB from cdn.proj.org</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>KKJ is good to 2 m instead of 0.1 m.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finnish heights can't be converted.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Finland's official files are missing.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Cancel</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Download and install</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The map has no CRS. Set the project's CRS first.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>From the map, in {crs}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>That lies beyond where the map's CRS holds.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Example</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The first argument must be a geometry, not '{value}'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Of a line or polygon, the centroid is taken.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Converts a geometry between two of the plugin's systems by the method 'best'. The steps, the accuracy and any warning go to the message log.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid's scale factor at a point of that grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The meridian convergence in degrees, positive east of the central meridian.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The name of the map sheet that holds a point, or NULL off the grid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The polygon of a map sheet, in its division's own system: L-EST97, ETRS-TM35FIN or YKJ.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Longitude</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Point and line calculator</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Which length is which</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Slope</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Horizontal</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Chord</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ellipsoid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The line can't be reduced: {problem}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>For the total station</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Ground → grid</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid → ground</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Measured less coordinates</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Azimuth</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Convergence</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Arc-to-chord</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Grid bearing</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Directions at the start</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Two points</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A distance and a place</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Line</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Pick from the map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Start</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>End</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Place</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>A point, and not a town</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>start (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>end (m)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>above sea level</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>ellipsoidal</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy as a table</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Heights</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The town's mean height is {height} m above the ellipsoid.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The one height serves both ends.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copied the table.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Settings</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The height can't be converted: {reason}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height ({system})</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The grid of {system}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Sheets: {division}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Coordinates, or a sheet name</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Swap the source and the target</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Declination (Nek)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>east +, for Kok</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy the result</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Zoom to the point</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Mark the point on the map</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Add the point to a scratch layer</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Open the computation sheet of 1947</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Source</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Target</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Height (unchanged)</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copied: {text}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Added to '{layer}'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>No browser opened. The page is in {path}.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Points in {system}</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>The point could not be added to '{layer}'.</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>space</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Angles</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Extra digits</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy: order</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>north, east</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>east, north</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy: separator</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Copy: decimal mark</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>Favourite systems</source>
  <translation type="unfinished"></translation>
</message>
<message>
  <source>copy</source>
  <translation type="unfinished"></translation>
</message>
</context>
</TS>
