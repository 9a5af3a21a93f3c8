declare const process: { readonly env: { readonly NODE_ENV?: string } }

/** Bundlers replace `process.env.NODE_ENV`. Where none has and there is no `process`, it counts as production. */
export const isProduction = (): boolean => {
  try {
    return process.env.NODE_ENV === 'production'
  } catch {
    return true
  }
}
