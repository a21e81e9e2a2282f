"""The kit that every page uses: formatting, forms, paging, charts and spreadsheets."""
