"""An audit written as text, JSON, SARIF or a printable sheet."""
