// The address is #VIEW/TAB/TIME?NAME=VALUE&..., less whatever is at its default.

export const FIRST_TAB = 'activity';

export function parse(hash) {
  const [path, ...query] = hash.replace(/^#/, '').split('?');
  const [view, tab, time] = path.split('/');
  return {
    view,
    tab: tab || FIRST_TAB,
    time: time && Number.isFinite(Number(time)) ? Number(time) : null,
    values: new Map(new URLSearchParams(query.join('?'))),
  };
}

export function format({view, tab, time, values}) {
  const path = [view];
  if (tab !== FIRST_TAB || time !== null) path.push(tab);
  if (time !== null) path.push(Number(time.toPrecision(6)));
  return `#${path.join('/')}${values.size ? '?' : ''}${new URLSearchParams(values)}`;
}
