"""The errors that ``core`` raises. Each message is fit to show to a user."""


class GaussLambertError(ValueError):
    """The base of the family. Its argument is a text, or a ``Notice`` where code or a window needs to tell it apart."""


class UnknownSystemError(GaussLambertError):
    """A name that is not in the catalogue."""


class MethodError(GaussLambertError):
    """A method or a height system that does not apply."""


class DataFileError(GaussLambertError):
    """An official file that is missing or damaged."""


class InputError(GaussLambertError):
    """Numbers, names or text that can't be used."""


class StorageError(InputError):
    """A full disk, a locked file or a lost database. The data are not at fault, so the same run may succeed later.

    Code that only needs to know that a step has failed catches it as an ``InputError``.
    """
