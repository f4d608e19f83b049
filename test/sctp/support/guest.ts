import { execFileSync, spawn } from "node:child_process";
import { once } from "node:events";
import * as fs from "node:fs";
import { dirname, join } from "node:path";
import { fetchKernel, fetchQemu } from "./guest-files.js";

const TIME_LIMIT = 20 * 60_000;

const quote = (word: string) => `'${word.replaceAll("'", `'\\''`)}'`;

function initScript(shares: string[], project: string, command: string[], statusFile: string): string {
  const mount = (path: string, index: number) =>
    `/busybox mkdir -p ${quote(path)}\n` +
    `/busybox mount -t 9p -o trans=virtio,msize=512000,cache=loose share${index} ${quote(path)}`;
  return `#!/busybox sh
/busybox mkdir -p /proc /sys /dev /tmp
/busybox mount -t proc none /proc
/busybox mount -t sysfs none /sys
/busybox mount -t devtmpfs none /dev
for module in /*.ko; do /busybox insmod $module; done
${shares.map(mount).join("\n")}
/busybox ip link set lo up
/busybox hostname localhost
export HOME=/tmp NO_COLOR=1 PATH=${quote(dirname(process.execPath))}:/usr/local/bin:/usr/bin:/usr/sbin
cd ${quote(project)} || /busybox poweroff -f
{ ${command.map(quote).join(" ")} </dev/null 2>&1; echo $? >${quote(statusFile)}; } | /busybox cat
/busybox sync
/busybox poweroff -f
`;
}

function packInitramfs(kernel: string, work: string, init: string): string {
  const root = join(work, "root");
  fs.cpSync(join(kernel, "root"), root, { recursive: true });
  for (const link of ["bin", "sbin", "lib", "lib64"]) fs.symlinkSync(`usr/${link}`, join(root, link));
  fs.writeFileSync(join(root, "init"), init, { mode: 0o755 });
  const input = fs.readdirSync(root).join("\n");
  const options = { cwd: root, input, maxBuffer: 2 ** 28, stdio: "pipe" } as const;
  fs.writeFileSync(join(work, "initramfs"), execFileSync("./busybox", ["cpio", "-o", "-H", "newc"], options));
  return join(work, "initramfs");
}

/**
 * Runs a command in the project's folder under Debian's kernel in QEMU, and returns its exit status. The guest has no
 * network but loopback, and sees the host's programs read-only.
 */
export async function runInGuest(project: string, command: string[]): Promise<number> {
  const cache = join(project, ".cache", "sctp");
  fs.mkdirSync(cache, { recursive: true });
  const kernel = fetchKernel(cache);
  const qemu = fetchQemu(cache);
  const work = fs.mkdtempSync(join(cache, "run-"));
  try {
    const writable = [project, fs.realpathSync(join(project, "node_modules"))];
    // The packages may each be a link to another folder.
    const packages = dirname(fs.realpathSync(join(project, "node_modules", "vitest")));
    const shares = [...new Set(["/usr", "/etc", dirname(process.execPath), ...writable, packages])].filter(
      (path, _, all) => path === project || !all.some((parent) => path.startsWith(`${parent}/`)),
    );
    const share = (path: string, index: number) =>
      `local,path=${path.replaceAll(",", ",,")},mount_tag=share${index},security_model=none,multidevs=remap` +
      (writable.includes(path) ? "" : ",readonly=on");
    // QEMU exits with 0 whatever became of the command.
    const statusFile = join(work, "status");
    const initrd = packInitramfs(kernel, work, initScript(shares, project, command, statusFile));
    const args = [
      ...qemu.args,
      ...["-nodefaults", "-no-reboot", "-display", "none", "-serial", "stdio", "-m", "2048", "-smp", "2"],
      // Emulated: where the host is itself a virtual machine, KVM may be present and yet hang.
      ...["-accel", "tcg", "-cpu", "Nehalem"],
      ...["-kernel", join(kernel, "vmlinuz"), "-initrd", initrd],
      ...["-append", "console=ttyS0 quiet loglevel=1 panic=-1 mitigations=off"],
      ...shares.flatMap((path, index) => ["-virtfs", share(path, index)]),
    ];
    const guest = spawn(qemu.program, args, { env: qemu.env, stdio: ["ignore", "pipe", "inherit"] });
    guest.stdout.pipe(process.stdout);
    const stop = () => guest.kill("SIGKILL");
    const timer = setTimeout(stop, TIME_LIMIT);
    process.once("SIGINT", stop).once("SIGTERM", stop);
    await once(guest, "close").finally(() => clearTimeout(timer));
    const status = fs.existsSync(statusFile) ? parseInt(fs.readFileSync(statusFile, "utf8")) : NaN;
    if (Number.isNaN(status)) throw new Error("The guest stopped before the tests had finished.");
    return status;
  } finally {
    fs.rmSync(work, { recursive: true, force: true });
  }
}
