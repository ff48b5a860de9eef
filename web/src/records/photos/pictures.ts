import { ownProblem } from '@/api/errors';
import { i18n } from '@/i18n';

/** Throws where the browser cannot read the file as a picture. */
async function drawn(file: Blob, longestSide: number): Promise<HTMLCanvasElement> {
  const picture = await createImageBitmap(file);
  const scale = Math.min(1, longestSide / Math.max(picture.width, picture.height));
  const canvas = document.createElement('canvas');
  canvas.width = Math.ceil(picture.width * scale);
  canvas.height = Math.ceil(picture.height * scale);
  const context = canvas.getContext('2d');
  if (context) {
    // JPEG would turn what is transparent black.
    context.fillStyle = 'white';
    context.fillRect(0, 0, canvas.width, canvas.height);
    context.imageSmoothingQuality = 'high';
    context.drawImage(picture, 0, 0, canvas.width, canvas.height);
  }
  picture.close();
  return canvas;
}

/** A data URL, since the content security policy allows no blob. */
export const thumbnailOf = async (file: Blob) => (await drawn(file, 400)).toDataURL('image/jpeg', 0.85);

/** A list fetches a photo for each row, so a camera's is made small. That also drops its location. */
export async function shrunk(file: File): Promise<File> {
  const canvas = await drawn(file, 800).catch(() => undefined);
  const small = canvas && (await new Promise<Blob | null>((done) => canvas.toBlob(done, 'image/jpeg', 0.88)));
  if (!small) throw ownProblem('file', i18n.t('problems.notAPicture'));
  return new File([small], 'photo.jpg');
}
