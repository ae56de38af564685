"""What a result fails, and why it is for review apart from values left at the example's."""

from calcs.core.messages import ASSUMED
from calcs.core.review import about_the_design


def failing(result):
    return {check.name for check in result.checks if not check.ok}


def reasons(result):
    return about_the_design(result.warnings)


def doubted(result):
    """The inputs whose other reading fails a design that passes."""
    return {reason.subject for reason in reasons(result) if reason.key == ASSUMED}
