export const systemCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

const CAUSES: Record<string, string> = {
  ENOENT: 'there is no such file',
  EACCES: 'permission is denied',
  EPERM: 'permission is denied',
  EISDIR: 'it is a folder',
  ENOTDIR: 'a part of its path is a file, not a folder',
  ENOSPC: 'the disk is full',
  EDQUOT: 'the disk quota is used up',
  EPIPE: 'the pipe is closed',
  EROFS: 'the file system is read-only',
  ENAMETOOLONG: 'the name is too long for the file system',
};

/** Why a file operation failed, without the system call and the temporary name that Node's message holds. */
export function fileCause(error: unknown): string {
  const code = systemCode(error) ?? '';
  if (Object.hasOwn(CAUSES, code)) return `${CAUSES[code]} (${code})`;
  return error instanceof Error ? error.message : String(error);
}
