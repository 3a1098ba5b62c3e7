import { DuelineError } from '../../src-core/base/errors.ts';
import { LIMITS } from '../../src-core/base/limits.ts';

export async function toBase64(file: File): Promise<string> {
  if (file.size > LIMITS.fileBytes) {
    const limit = LIMITS.fileBytes / 2 ** 20;
    throw new DuelineError('bad-input', `The file is larger than ${limit} MB, which is the limit.`);
  }
  const reader = new FileReader();
  await new Promise((resolve, reject) => {
    reader.onload = resolve;
    reader.onerror = (): void =>
      reject(
        new DuelineError('bad-input', 'It cannot be read. It may be a folder, or have been moved.'),
      );
    reader.readAsDataURL(file);
  });
  return String(reader.result).split(',')[1] ?? '';
}
