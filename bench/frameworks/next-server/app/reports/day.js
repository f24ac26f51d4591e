export const day = (time) => new Date(time).toISOString().slice(0, 10);
