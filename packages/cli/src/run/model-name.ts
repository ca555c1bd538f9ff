export const isModelName = (file: string): boolean => /\.efa\.(ya?ml|json)$/.test(file);
