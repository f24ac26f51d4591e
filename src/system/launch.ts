/**
 * Runs a program, and ends with its exit code. Until it gives one the code is 2, whatever goes wrong.
 * This is bundled apart and imports nothing, so that it also stands when the rest cannot be loaded.
 */
export async function launch(program: () => Promise<number>, prefix = ''): Promise<never> {
  process.exitCode = 2;
  const complain = (why: string): unknown =>
    process.stderr.write(`${prefix}perf-gate could not run: ${why}\n`);
  process.once('beforeExit', () => complain('it was left waiting for something that cannot happen.'));
  try {
    process.exitCode = await program();
  } catch (error) {
    complain((error instanceof Error ? error.message : String(error)).replace(/\s+/g, ' '));
  }
  for (const stream of [process.stdout, process.stderr]) await new Promise((done) => stream.write('', done));
  process.exit();
}
