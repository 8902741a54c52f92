"""Random faults under load, and whether any run is lost or changed by them. It needs Linux.

| module | job |
| --- | --- |
| `sites` | starts a server of either kind, and says which faults each of its parts can get |
| `plan`, `parts` | draws the faults from a seed; inflicts them |
| `work`, `client` | what is asked of the server; the user who keeps asking |
| `journal`, `watcher` | what happens in the database meanwhile |
| `records`, `checks` | what was accepted and what is stored at the end; the verdict on that |
| `trial` | all of it together |
"""
