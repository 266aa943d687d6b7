"""A calculator on every rule: its form, and the files with which the browser answers it."""

from normavial.manual.calculator.export import SCRIPTS, STYLES, calculator_files
from normavial.manual.calculator.form import calculator_html

__all__ = ["SCRIPTS", "STYLES", "calculator_files", "calculator_html"]
