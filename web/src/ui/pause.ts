/** Resumes in a later task, so that the browser can get on with other work first. */
export const pause = (milliseconds = 0): Promise<void> =>
  new Promise((resume) => setTimeout(resume, milliseconds));
