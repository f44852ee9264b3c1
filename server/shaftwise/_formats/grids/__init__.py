"""The cells of CSV, XLSX, XLS and ODS files, as a reader of the sheet sees them."""
