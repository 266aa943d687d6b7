"""Hold a standard to its own arithmetic. docs/auditing.md says what is checked."""

from normavial.review.audit.standard import Audit, audit_standard

__all__ = ["Audit", "audit_standard"]
