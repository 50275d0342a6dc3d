"""What is wrong with a parameter's value. ``SETTING`` stands for the parameter, whichever it is."""

from ...core.language import translatable
from ...core.notices import Code


class ChoiceCode(Code):
    NOT_SET = translatable("'{label}' ({SETTING}) is not set. Choose one of: {options}.")
    NUMBER = translatable(
        "'{label}' ({SETTING}) got the number {value}, but it needs the text of a choice. A model's Enum input "
        "passes only a position in its own list, which can't be read here. Use a String input, or see "
        "'In a model' in the manual. The choices are: {options}."
    )
    UNKNOWN = translatable("'{label}' ({SETTING}) can't be '{value}'. Choose one of: {options}.")
