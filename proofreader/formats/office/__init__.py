"""Excel workbooks and PowerPoint presentations, edited in place in their parts' own text."""
