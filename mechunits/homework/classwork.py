"""Mark a class. The key runs once for each variant, and one bad file stops nobody else."""

from collections.abc import Iterator, Mapping, Sequence
from dataclasses import dataclass, field, replace
from pathlib import Path
from typing import NamedTuple

from mechunits.errors import FileError, MechunitsError, Place
from mechunits.homework.answers.key import Key
from mechunits.homework.marking.marker import Rules, mark
from mechunits.homework.marking.result import Marking
from mechunits.homework.roster import read_roster
from mechunits.homework.submissions import Submission, from_folder, from_table, is_class, on_roster


class Result(NamedTuple):
    """A submission's marking, or the error that there is in its place."""

    position: int
    submission: Submission
    marking: Marking | None
    error: str = ""


@dataclass(frozen=True)
class Assignment:
    """What is marked against: the key if there is one, its settings, and the rules."""

    key_path: Path | None
    settings: Mapping[str, str]
    rules: Rules
    _keys: dict[tuple[tuple[str, str], ...], Key] = field(default_factory=dict, compare=False)

    def key(self, givens: Mapping[str, str]) -> Key | None:
        """The key for a student's givens. The plain one and the latest are kept."""
        if self.key_path is None:
            return None
        if blank := next((name for name, text in givens.items() if not text), None):
            raise FileError(f"no value is listed for {blank}", "Fill in the student's row.")
        variant = tuple(sorted(givens.items()))
        if variant not in self._keys:
            for stale in filter(None, list(self._keys)):
                del self._keys[stale]
            self._keys[variant] = Key(self.key_path, {**self.settings, **givens})
        return self._keys[variant]

    def submissions(self, path: Path, roster: Path | None) -> list[Submission]:
        """What was handed in at this path, with each student's givens."""
        key = self.key({}) if roster or is_class(path) else None
        givens = key.givens if key else ()
        if not is_class(path):
            found = [Submission(path.stem, {}, path)]
        elif path.is_dir():
            found = from_folder(path)
        else:
            found = from_table(path, givens, [e.name for e in key.values.values()] if key else ())
        return on_roster(found, read_roster(roster, givens if key else None)) if roster else found

    def marking(self, submission: Submission) -> Marking:
        """One student's marking."""
        text, key = submission.text(), self.key(submission.givens)
        source = (
            str(submission.working) if isinstance(submission.working, Path) else submission.student
        )
        marking = mark(text, source, key, replace(self.rules, decimal=submission.decimal))
        if not marking.marks and not marking.answers:
            fix = "Write steps such as σ = M/W = 50 kN·m / 289 cm³ = 173 MPa."
            raise FileError("the working states nothing that can be checked", fix, Place(source))
        return marking

    def results(self, submissions: Sequence[Submission]) -> Iterator[Result]:
        """Each submission's result, one variant after another."""
        ordered = sorted(enumerate(submissions), key=lambda item: sorted(item[1].givens.items()))
        for position, submission in ordered:
            try:
                yield Result(position, submission, self.marking(submission))
            except MechunitsError as error:
                yield Result(position, submission, None, _sentence(error))
            except Exception as error:  # a fault of ours in one file must not cost the whole class
                yield Result(position, submission, None, f"mechunits failed on it: {error!r}")


def _sentence(error: MechunitsError) -> str:
    return f"{error.cause}. {error.fix}" if error.fix else error.cause
