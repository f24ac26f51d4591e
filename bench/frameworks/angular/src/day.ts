export const day = (time: number) => new Date(time).toISOString().slice(0, 10);
