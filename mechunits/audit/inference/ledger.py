"""The running record of one file's audit: where we are, what was found and what was checked."""

from collections.abc import Iterator
from contextlib import contextmanager

from mechunits.audit.findings import Entry, Fault, FileAudit, Finding, Site
from mechunits.audit.inference.clashes import Clash
from mechunits.audit.inference.mislabels import Mislabels
from mechunits.audit.inference.values import Source, Value
from mechunits.audit.inference.wording import unit_words


class Ledger:
    """Collects findings so that each fault is reported once."""

    def __init__(self) -> None:
        self.site = Site()
        self.findings: list[Finding] = []
        self.operands: list[tuple[str, Value]] = []  # the named values read at this site
        self.vouched: set[Source] = set()
        self.mislabels = Mislabels()
        self.unitless: dict[Source, Site] = {}  # inputs with no unit that nothing has used yet
        self.systems: dict[str, tuple[str, Site]] = {}  # the first unit seen of SI and of US
        self.depth = 0  # of the functions being visited
        self._blamed: set[tuple[Source, tuple[float, ...]]] = set()
        self._register: dict[tuple[Site, str], tuple[Value, str]] = {}
        self._checked: dict[int, bool] = {}
        self._all_known: bool | None = None  # None until this site does some arithmetic

    def move_to(self, site: Site) -> None:
        """Finish with one expression and start on the next."""
        if self._all_known is not None:
            position = self.site.position
            self._checked[position] = self._all_known or self._checked.get(position, False)
        self.site, self.operands, self._all_known = site, [], None

    def count(self, known: bool) -> None:
        """Note one operation here, and whether the units in it were known."""
        self._all_known = known and self._all_known is not False

    def report(self, fault: Fault, site: Site | None = None) -> None:
        """Record a fault, here unless another site is given."""
        self.findings.append(Finding(site or self.site, fault))

    def is_news(self, clash: Clash, sources: tuple[Source, ...]) -> bool:
        """Whether a clash is more than the echo of one already reported."""
        suspects = {(source, clash.signature) for source in sources if source not in self.vouched}
        is_echo = not suspects.isdisjoint(self._blamed)
        self._blamed |= suspects
        return not is_echo

    def enter(self, name: str, value: Value, origin: str) -> None:
        """Put a quantity in the register. A function's body may be visited more than once."""
        earlier, _ = self._register.setdefault((self.site, name), (value, origin))
        if not earlier.readings:
            self._register[self.site, name] = value, origin

    @contextmanager
    def aside(self) -> Iterator[list[Finding]]:
        """Visit a function's body and come back; its findings are handed over, not recorded."""
        saved = self.site, self.operands, self._all_known, self.findings
        self._all_known, self.findings = None, []
        self.depth += 1
        try:
            yield self.findings
        finally:
            self.depth -= 1
            self.move_to(self.site)
            self.site, self.operands, self._all_known, self.findings = saved

    def close(self, file: str) -> FileAudit:
        """The finished audit, in reading order."""
        self.move_to(Site())
        once = self.mislabels.merged(self.findings)
        register = (
            Entry(site, name, unit_words(value), origin if value.readings else "")
            for (site, name), (value, origin) in self._register.items()
        )
        return FileAudit(
            file,
            tuple(sorted(once, key=lambda finding: finding.site.position)),
            tuple(sorted(register, key=lambda entry: entry.site.position)),
            sum(self._checked.values()),
            len(self._checked),
        )
