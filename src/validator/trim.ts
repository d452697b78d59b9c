import { fail, type Failure, type Fault } from './failure.js';

/** What is left of the limit on issues. Below zero, something has been left out. */
interface Room {
  left: number;
}

/** The faults that fit, with none deferred. It gives the same array if that is all of them, as it mostly is. */
function fitting(faults: readonly Fault[], path: PropertyKey[], room: Room): readonly Fault[] {
  let changed: Fault[] | undefined;
  for (let index = 0; room.left >= 0 && index < faults.length; index++) {
    const fault = faults[index]!;
    let kept: Fault | readonly Fault[] = fault;
    if ('open' in fault) kept = fitting(fault.open(path), path, room);
    else if ('key' in fault) {
      path.push(fault.key);
      const below = fitting(fault.faults, path, room);
      path.pop();
      if (below !== fault.faults) kept = below.length > 0 ? [{ key: fault.key, faults: below }] : [];
    } else {
      // A long path takes the memory of several issues.
      room.left -= Math.ceil((path.length + fault.path.length) / 10) || 1;
      if (room.left < 0) kept = [];
    }
    if (kept === fault) changed?.push(fault);
    else {
      changed ??= faults.slice(0, index);
      for (const each of kept as readonly Fault[]) changed.push(each);
    }
  }
  return changed ?? faults;
}

/** The faults to report: as many as the limit allows, and then one that says so. */
export function trimmed({ errors, reword }: Failure<Fault>, limit: number): readonly Fault[] {
  const room = { left: limit };
  const faults = fitting(errors, [], room);
  if (room.left >= 0) return faults;
  const message = `Has more issues than the limit of ${limit} (limitIssues)`;
  const [last] = fail('too_many_issues', message, { kind: 'tooManyIssues', limit }).errors;
  return [...faults, reword?.(last) ?? last];
}
