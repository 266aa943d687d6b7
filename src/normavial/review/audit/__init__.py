"""Hold a standard to its own arithmetic. docs/auditing.md says what is checked."""

from normavial.review.audit.standard import Report, audit_standard

__all__ = ["Report", "audit_standard"]
