import { HueportError } from '../diagnostics/diagnostic.js';

const reasons: Record<string, [reason: string, hint: string]> = {
  ENOENT: ['there is no such file or folder', 'Check the path.'],
  EACCES: ['permission denied', 'Check the permissions of the file and its folder.'],
  EPERM: ['permission denied', 'Check the permissions of the file and its folder.'],
  EISDIR: ['it is a folder', 'Name a file.'],
  ENOTDIR: ['part of the path is a file, not a folder', 'Check the path.'],
  EEXIST: ['part of the path is a file, not a folder', 'Check the path.'],
  ELOOP: ['its symbolic links form a loop', 'Repair the link.'],
  EROFS: ['the file system is read-only', 'Choose another place.'],
  ETXTBSY: ['it is a program that is running', 'End the program, and try again.'],
  EDQUOT: ['the disk quota is used up', 'Free some space and try again.'],
  ENOSPC: ['the disk is full', 'Free some space and try again.'],
  ENAMETOOLONG: ['the name is too long', 'Check the path.'],
};

export const errorCode = (error: unknown): string | undefined => (error as NodeJS.ErrnoException | undefined)?.code;

/** Turns a failed system call into an error with a hint. */
export function fileError(action: 'read' | 'write', file: string, error: unknown): HueportError {
  if (error instanceof HueportError) return error;
  const [reason, hint] = reasons[errorCode(error) ?? ''] ?? [(error as Error).message, 'Check the path.'];
  return new HueportError({ code: `cannot-${action}`, file, message: `Cannot ${action} this file: ${reason}.`, hint });
}

/** `what` names the kind of file, such as "image". */
export const noSuchFile = (file: string, what: string): HueportError =>
  new HueportError({ code: 'cannot-read', file, message: `There is no such ${what}.`, hint: 'Check the path.' });
