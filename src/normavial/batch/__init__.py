"""One rule put to every row of a CSV file or a workbook."""
