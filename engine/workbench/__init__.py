"""The page in the browser, and the JSON API. They ask the same library as the commands do."""
