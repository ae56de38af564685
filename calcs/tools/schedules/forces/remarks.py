"""What must be said of a member's load cases, and of the columns that its export lacks."""

from collections.abc import Collection, Iterable, Iterator, Mapping, Sequence

from calcs.core.errors import listed, plural
from calcs.core.forces import COMPONENTS, MINOR, MINOR_SHEAR, TORSION
from calcs.core.messages import Message
from calcs.files.forces.conventions import Conventions
from calcs.files.forces.load_cases import Loaded

CHOOSE = "Choose the combinations with --cases."


def _named(cases: Iterable[Loaded]) -> str:
    return listed(dict.fromkeys(f"“{case.name}”" for case in cases), 5)


def notes_on_envelopes(cases: Sequence[Loaded]) -> Iterator[str]:
    if named := _named(case for case in cases if case.is_envelope and case.nature != "spectrum"):
        yield (
            f"The Max and Min rows of {named} are an envelope, whose forces do not act together. "
            "They are combined in every way, which is conservative."
        )
    if named := _named(case for case in cases if case.nature == "spectrum"):
        yield f"The response spectrum forces of {named} have no sign, so each is taken both ways."


def reasons_from_cases(cases: Sequence[Loaded], were_chosen: bool) -> Iterator[Message]:
    """A user who has chosen no combination has vouched for the cases chosen. A nonlinear case may be a factored one."""
    single = [case for case in cases if case.nature in ("unfactored", "spectrum", "nonlinear")]
    if any(case.nature != "nonlinear" for case in single) and len(single) == len(cases):
        if not were_chosen:
            yield Message(
                f"No load case is a combination: {_named(single)} may be unfactored. Export the combinations, or "
                "name these with --cases if they are factored.",
                "no-combination",
            )
    elif single and any(case.nature in ("combination", "") for case in cases):
        among = f"Load cases that may be unfactored stand among the combinations: {_named(single)}."
        yield Message(f"{among} {CHOOSE}", "unfactored")


def on_missing_cases(
    own: Sequence[Loaded], members_with: Mapping[str, int], members: int
) -> tuple[list[str], list[Message]]:
    """Notes and reasons for review. Of many members, a load case that only one has may well be meant for it alone."""
    names = {case.name for case in own}
    missing = {name: count for name, count in members_with.items() if name not in names}
    usual = [name for name, count in missing.items() if count > 1 or count == members - 1]
    if not missing:
        return [], []
    lacking = usual or list(missing)
    said = f"This member has no forces in {plural(len(lacking), 'load case')} {_named(map(Loaded, lacking))}"
    if not usual:
        return [f"{said}, which only one member of the export has."], []
    cure = (
        "Export every load case for every member. If one does not apply to this member, check the member in a "
        f'schedule of its own, and leave that case out with --cases "!{usual[0]}".'
    )
    return [], [Message(f"{said}, which other members of the export have. {cure}", "missing-load-case")]


def on_columns(conventions: Conventions, wanted: Collection[int]) -> tuple[list[str], list[Message]]:
    """Notes and reasons for review. A plane frame has no forces out of its plane, and a mapping says what there is."""
    missing = [component for component in wanted if component not in conventions.headings]
    is_plane = not conventions.headings.keys() & {MINOR, MINOR_SHEAR, TORSION}
    said = f"The export has no column of {' or '.join(COMPONENTS[c] for c in missing)}, so none is checked."
    is_harmless = conventions.is_mapped or (is_plane and set(missing) <= {MINOR, MINOR_SHEAR})
    reasons = [Message(f"{said} Export every force.", "missing-force")] if missing and not is_harmless else []
    if conventions.unread and conventions.is_mapped:
        unread = f"The export has columns that may be forces, and are not read: {listed(conventions.unread)}."
        reasons.append(Message(f"{unread} Map each, if only to ignore.", "unread-force"))
    return [said] if missing and is_harmless else [], reasons
