"""The web page. The server renders every view; the script only carries what is typed there, and the HTML back."""
