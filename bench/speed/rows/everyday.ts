import { type Bench, MEMORY_LIMIT_MB, megabytes, type Row, seconds, sizeLabel, times } from '../bench';
import { type InputFile, inputFile, samplesOf, shareRight } from '../everyday/inputs';
import { JOBS, type Job, YARDSTICK } from '../everyday/jobs';
import { mojiscope, remove, shell, type Usage, usageOf } from '../measure';

/** Ten times the input may take this much longer. */
const MOST_GROWTH = 12;

function chosenJobs({ settings }: Bench): Job[] {
  return JOBS.filter(({ name }) => settings.jobs?.includes(name) ?? true);
}

function judgeOutput(bench: Bench, { name, finds, right = 1 }: Job, input: InputFile, stdout: string): string {
  if (finds) {
    const { type, least = 0, most = Number.POSITIVE_INFINITY } = finds;
    const count: number = JSON.parse(stdout).counts[type] ?? 0;
    const perSample = count / (input.tiles * samplesOf(input.expected).length);
    return bench.judge(
      `Output, ${name}`,
      `${count.toLocaleString('en')} ${type}`,
      perSample >= least && perSample <= most,
    );
  }
  const share = shareRight(bench.file('output'), input);
  return bench.judge(`Output, ${name}`, `${(Math.floor(10_000 * share) / 100).toFixed(2)}% right`, share >= right);
}

/** One run. A finding or a doubt gives the status 1, which the check of the output then weighs. */
function runJob(bench: Bench, job: Job, input: InputFile): Usage {
  const rest = job.finds ? ['--json'] : ['-o', bench.file('output')];
  remove(bench.file('output'));
  return usageOf(shell('"$@" || [ $? = 1 ]', ...mojiscope(...job.args.split(' '), input.path, ...rest)));
}

function judgeMemory(bench: Bench, { name }: Job, { megabytes: peak }: Usage): string {
  return bench.judge(`Memory, ${name}`, megabytes(peak), peak < MEMORY_LIMIT_MB);
}

function fastest(usages: Usage[]): Usage {
  return usages.reduce((best, usage) => (usage.seconds < best.seconds ? usage : best));
}

export const everyday: Row = (bench) => {
  const size = bench.settings.size / 10;
  const french = inputFile(bench, YARDSTICK, size);
  const iconv = ['iconv', '-f', 'utf-8', '-t', 'utf-8', '-o', bench.file('copy'), french.path];
  const columns = ['Mojiscope', 'iconv', 'Time against iconv', 'Target', 'Processor time against iconv', 'Peak memory'];
  bench.table(`Everyday damage in ${sizeLabel(size)}`, 'Job', 'Input', 'Command', ...columns, 'Output');
  for (const job of chosenJobs(bench)) {
    const input = job.input === YARDSTICK ? french : inputFile(bench, job.input, size);
    const rounds = Array.from({ length: bench.settings.runs }, () => [usageOf(iconv), runJob(bench, job, input)]);
    const [peer, ours] = [0, 1].map((index) => fastest(rounds.map((round) => round[index])));
    const ratio = ours.seconds / peer.seconds;
    bench.line(
      job.name,
      job.title,
      `\`${job.args}\``,
      seconds(ours.seconds),
      seconds(peer.seconds),
      bench.judge(job.name, times(ratio), ratio <= job.target),
      `${job.target}×`,
      times(ours.processorSeconds / peer.processorSeconds),
      judgeMemory(bench, job, ours),
      judgeOutput(bench, job, input, ours.stdout),
    );
    if (input !== french) input.release();
  }
  french.release();
  remove(bench.file('output'), bench.file('copy'));
};

export const growth: Row = (bench) => {
  const sizes = [bench.settings.size / 10, bench.settings.size];
  const columns = [`Growth (≤ ${MOST_GROWTH}×)`, `Peak memory (< ${MEMORY_LIMIT_MB} MB)`, 'Output'];
  bench.table('Everyday damage in ten times as much', 'Job', ...sizes.map(sizeLabel), ...columns);
  for (const job of chosenJobs(bench)) {
    const [small, large] = sizes.map((size) => {
      const input = inputFile(bench, job.input, size);
      const usage = runJob(bench, job, input);
      const verdict = judgeOutput(bench, job, input, usage.stdout);
      input.release();
      return { ...usage, verdict };
    });
    const ratio = large.seconds / small.seconds;
    const grown = bench.judge(`Growth, ${job.name}`, times(ratio), ratio <= MOST_GROWTH);
    const memory = judgeMemory(bench, job, large);
    bench.line(job.name, seconds(small.seconds), seconds(large.seconds), grown, memory, large.verdict);
  }
  remove(bench.file('output'));
};
