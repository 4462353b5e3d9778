export const widgets = () => [];
