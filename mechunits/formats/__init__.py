"""Write a document as PDF, HTML, Word, LaTeX, Markdown, text or JSON."""
