"""What the dispatcher should know of a plan before the drivers get it."""

from lcodesk.base.translation import tr
from lcodesk.model.report import Report


def caution(report: Report) -> str:
    """Blank for a plan with no fault."""
    unplanned = tr("Unplanned stops: {count}", count=report.unplanned_due) if report.unplanned_due else ""
    broken = tr("Broken limits: {count}", count=len(report.violations)) if report.violations else ""
    return "    ".join(f"⚠ {text}" for text in (unplanned, broken) if text)
