"""The verdicts that a notebook shows, for its summary."""

from collections.abc import Iterable, Sequence
from typing import Any, NamedTuple

from calcs.core.result import Verdict
from calcs.report.content.submittal import Tally, count_verdicts
from calcs.report.content.wording import STATUS_WORDS


class Finding(NamedTuple):
    key: str  # the same wherever one case is shown; a hyphen sets off its name's part
    name: str
    title: str
    verdict: Verdict
    outcome: str
    ratio: str
    reasons: Sequence[str]
    whole: bool  # False if only some of its steps are shown
    cases: Sequence[dict[str, Any]]  # as a report carries them
    counts: bool = True  # False for a lesson's example, which is no one's design

    @property
    def word(self) -> str:
        return STATUS_WORDS[self.verdict]

    @property
    def aside(self) -> str:
        return " (example)" if not self.counts else "" if self.whole else " (not shown in full)"


def once_each(findings: Iterable[Finding]) -> list[Finding]:
    """In the order shown. Of two showings, one that counts stands for both, and then one that is whole."""
    kept: dict[str, Finding] = {}
    for finding in findings:
        earlier = kept.get(finding.key, finding)
        kept[finding.key] = max(earlier, finding, key=lambda one: (one.counts, one.whole))
    # An excerpt does not know the name of its case.
    whole = {finding.key.partition("-")[0] for finding in kept.values() if finding.whole and finding.counts}
    return [finding for finding in kept.values() if finding.whole or finding.key not in whole]


def verdict_on(findings: Sequence[Finding]) -> Tally | None:
    verdicts = [finding.verdict for finding in findings if finding.counts]
    return count_verdicts(verdicts) if verdicts else None


def summary_note(findings: Sequence[Finding]) -> str:
    if not findings:
        return "This notebook shows no steelbook result, so it has no verdict."
    note = "Only steelbook's results are listed: not exercises, nor arithmetic done in the text or in code."
    if all(one.counts for one in findings):
        return note
    return f"{note} An example is no one's design, and some fail on purpose."
