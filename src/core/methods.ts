export const METHODS = ['exact', 'linearized', 'accelerated'] as const;
export type Method = (typeof METHODS)[number];
