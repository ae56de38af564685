"""A warning or a note: words for the reader, and a key for the code, which never reads the words."""

from typing import Self

# The keys of the reasons that any calc can have. The subject of each is an input.
ASSUMED, FAR_FROM_REAL, FROM_EXAMPLE, UNUSED = "assumed", "far-from-real", "from-example", "unused"


class Message(str):
    key: str
    subject: str  # the input or the part that it is about
    template: str  # its words before the numbers were filled in

    def __new__(cls, text: str, key: str = "", subject: str = "", template: str = "") -> Self:
        message = super().__new__(cls, text)
        message.key, message.subject, message.template = key or template or str(text), subject, template
        return message

    @property
    def kind(self) -> tuple[str, str, str]:
        """The same for two messages that say one thing of one subject, whatever their numbers."""
        return self.key, self.subject, self.template

    def reworded(self, text: str) -> "Message":
        return Message(text, *self.kind)


def as_message(text: str) -> Message:
    """Plain text is its own key."""
    return text if isinstance(text, Message) else Message(text)
