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
