import { getSystemErrorMap } from 'node:util';

/** Why a file could not be used, without the code and the system call that Node puts in its messages. */
export function causeOf(error: unknown): string {
  const { code, errno = 0, message, syscall } = error as NodeJS.ErrnoException;
  if (code === 'EISDIR') return 'it is a folder';
  if (code === 'ENOTDIR' || (code === 'EEXIST' && syscall === 'mkdir'))
    return 'a file is in the way of a folder';
  if (code === 'ENOENT') return 'there is no such file or folder';
  return getSystemErrorMap().get(errno)?.[1] ?? message;
}
