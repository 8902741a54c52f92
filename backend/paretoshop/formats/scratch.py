"""Temporary files that cannot be written, which is the machine's fault and not the input's."""

import errno

NO_ROOM = frozenset({errno.ENOSPC, errno.EDQUOT, errno.EFBIG})


class ScratchSpaceError(OSError):
    def __init__(self, cause: OSError) -> None:
        super().__init__(f"a temporary file cannot be written: {cause.strerror}")
