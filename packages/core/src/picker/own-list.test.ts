import { describe, expect, test, vi } from 'vitest';
import { addHints, createMemory, thirdPartyLogin, toSource } from '../index';
import { answerDiscovery } from './index';
import { idsOf, newTab, withPickers } from './testing/start';

const [LAKE, PEAK, STAFF, GUEST, EXTRA] = ['lake', 'peak', 'staff', 'guest', 'extra'].map(
  (name) => `https://${name}.example/idp`,
);
const providers = [
  { id: LAKE, name: 'Lakeside University', country: 'CH', domains: ['lake.example'] },
  { id: PEAK, name: 'Peak University', country: 'AT' },
  { id: STAFF, name: 'Staff Login', hidden: true },
  { id: GUEST, name: 'Guest Login' },
];
const start = withPickers({ source: providers, location: '' });
const remember = (id) => createMemory().add({ id, next: [] });

describe("a service's profile", () => {
  const RETURN = 'https://wiki.example/Login';
  const only = (...ids) => ids.map((id) => ({ entity_id: id }));
  const wiki = {
    id: 'urn:wiki',
    name: 'Wiki',
    returnUrls: [RETURN],
    profiles: {
      members: {
        strict: true,
        entity: only(LAKE),
        fallback_handler: { profile: 'href', handler: 'https://wiki.example/help' },
      },
      loose: { strict: false, entity: only(LAKE) },
      partners: { strict: true, entity: only(LAKE, EXTRA) },
    },
  };
  const extraProviders = toSource([{ id: EXTRA, name: 'Extra College' }]).feed.providers;

  /** A source that looks ids up. `answer` may delay or refuse the service's look-up. */
  function sourceWith(fields = {}, answer = async () => undefined) {
    const feed = toSource({ providers, services: [wiki] }).feed;
    const source = {
      key: `${expect.getState().currentTestName} ${Math.random()}`,
      services: [{ ...feed.services[0], extraProviders, ...fields }],
      list: async () => ({ ...feed, services: [] }),
      async lookup(ids) {
        if (ids.includes(wiki.id)) await answer();
        const asked = ({ id }) => ids.includes(id);
        return {
          providers: feed.providers.filter(asked),
          services: source.services.filter(asked),
          notes: [],
        };
      },
    };
    return source;
  }

  function ask(query, { hints = [], allowReturn, ...options } = {}) {
    const navigate = vi.fn();
    const location = addHints(`https://ds.example/?entityID=urn:wiki&return=${RETURN}&${query}`, hints);
    const picker = start({
      source: sourceWith(),
      discovery: answerDiscovery({ allowReturn }),
      location,
      navigate,
      onError() {},
      ...options,
    });
    return {
      ...picker,
      answers: () => navigate.mock.calls.map(([url]) => new URL(url).searchParams.get('entityID')),
    };
  }

  test('governs hints, remembered choices, suggestions, alternatives and the list', async () => {
    remember(PEAK);
    const picker = ask('trustProfile=members', { hints: [PEAK], suggested: [GUEST], alternatives: [GUEST] });
    const { notice, remembered, suggested, alternatives, rows } = await picker.settled();
    expect([notice, remembered, suggested, alternatives, idsOf(rows), picker.answers()]).toEqual([
      'unknown-hint',
      [],
      [],
      [],
      [LAKE],
      [],
    ]);
  });

  test.each(['members', 'loose'])('%s lets no skip past it', async (name) => {
    remember(PEAK);
    createMemory().setSkip({ id: PEAK, next: [] });
    const picker = ask(`trustProfile=${name}`, { skipDays: 7 });
    expect([(await picker.settled()).view, picker.answers()]).toEqual(['search', []]);
  });

  test.each([
    [LAKE, LAKE],
    [PEAK, null],
  ])('answers a passive request that remembers %s with %s', async (id, answer) => {
    remember(id);
    const picker = ask('trustProfile=members&isPassive=true');
    await vi.waitFor(() => expect(picker.answers()).toEqual([answer]));
  });

  test('that is not strict warns, waits for her, and lets her go on', async () => {
    const picker = ask('trustProfile=loose', { hints: [PEAK] });
    const { hinted, continuing } = await picker.settled();
    expect([hinted[0].admission, continuing, picker.answers()]).toEqual(['warned', false, []]);
    picker.choose(hinted[0].match);
    await vi.waitFor(() => expect(picker.answers()).toEqual([PEAK]));
  });

  test("offers the service's extra providers, within the operator's filter", async () => {
    const listed = async (name, filter) =>
      idsOf((await ask(`trustProfile=${name}`, { filter }).settled()).rows);
    expect([
      await listed('partners'),
      await listed('partners', { exclude: { id: EXTRA } }),
      await listed('members'),
    ]).toEqual([[EXTRA, LAKE], [LAKE], [LAKE]]);
    const picker = ask('trustProfile=partners', { hints: [EXTRA] });
    await vi.waitFor(() => expect(picker.answers()).toEqual([EXTRA]));
  });

  test('with an unknown name gets a note', async () => {
    const onNote = vi.fn();
    await ask('trustProfile=nobody', { onNote }).settled();
    expect(onNote).toHaveBeenCalledExactlyOnceWith(expect.objectContaining({ code: 'profile-unknown' }));
  });

  test.each([[[PEAK]], [[]]])(
    'is waited for, though allowReturn settles the address (hints: %j)',
    async (hints) => {
      let arrive;
      const source = sourceWith(
        { defaultProfile: 'members' },
        () => new Promise((resolve) => (arrive = resolve)),
      );
      const picker = ask('', {
        source,
        hints,
        allowReturn: [RETURN],
        suggested: [PEAK],
        defaultQuery: 'university',
      });
      await new Promise((resolve) => setTimeout(resolve));
      expect(picker.getState()).toMatchObject({ loading: true, hinted: [], suggested: [], rows: [] });
      arrive();
      expect([idsOf((await picker.settled()).rows), picker.answers()]).toEqual([[LAKE], []]);
    },
  );

  test.each([
    ['trustProfile=members', 'error'],
    ['', 'single'],
  ])('that cannot be loaded lets nothing continue by itself (%s)', async (query, view) => {
    const source = sourceWith({}, () => Promise.reject(new Error('down')));
    const picker = ask(query, { source, hints: [PEAK], allowReturn: [RETURN] });
    expect([(await picker.settled()).view, picker.answers()]).toEqual([view, []]);
  });

  test('and its service are checked again where the page has been open for long', async () => {
    const source = sourceWith();
    const picker = ask('', { source });
    const { rows } = await picker.settled();
    source.services = [];
    vi.useFakeTimers({ toFake: ['Date'], now: Date.now() + 3_600_000 });
    picker.choose(rows[0].match);
    await vi.waitFor(() => expect(picker.getState().view).toBe('refused'));
    expect(picker.answers()).toEqual([]);
  });

  test('explains a hint that it leaves out, with its help link', async () => {
    const { refused, helpUrl, notice } = await ask('trustProfile=members', {
      hints: [PEAK],
      unavailable: 'explain',
    }).settled();
    expect([refused.name.value, helpUrl, notice]).toEqual([
      'Peak University',
      'https://wiki.example/help',
      undefined,
    ]);
  });
});

describe('unavailable: explain', () => {
  const options = { unavailable: 'explain', filter: { exclude: { id: [PEAK, STAFF] } } };

  test('finds and marks an excluded provider, which neither Enter nor a click chooses', async () => {
    const picker = start({ ...options, defaultQuery: 'peak' });
    picker.confirm();
    const { rows } = await picker.settled();
    picker.confirm();
    picker.choose(rows[0].match);
    expect([rows[0].admission, idsOf([picker.getState().refused]), picker.chosen]).toEqual([
      'refused',
      [PEAK],
      [],
    ]);
    picker.setQuery('lake');
    expect(picker.getState().refused).toBeUndefined();
  });

  test('marks it in a small feed, which is listed without a search', async () => {
    const { rows } = await start(options).settled();
    expect(rows.map(({ admission }) => admission)).toEqual([undefined, undefined, 'refused']);
  });

  test('keeps a hidden provider hidden', async () => {
    const picker = start({ ...options, location: addHints('/', [STAFF]), defaultQuery: 'staff' });
    expect(await picker.settled()).toMatchObject({ refused: undefined, notice: 'unknown-hint', rows: [] });
  });

  test('does not count an excluded provider against the only one', async () => {
    const picker = start({ unavailable: 'explain', filter: { include: { id: LAKE } }, continueIfOnly: true });
    await vi.waitFor(() => expect(picker.chosen).toEqual([LAKE]));
  });
});

test('alternatives are trusted and listed providers, and stay while she types', async () => {
  const picker = start({
    alternatives: [GUEST, STAFF, PEAK, 'urn:stranger'],
    filter: { exclude: { id: PEAK } },
  });
  expect(idsOf((await picker.settled()).rows)).toEqual([LAKE]);
  picker.setQuery('nowhere');
  const { absent, alternatives } = await picker.settled();
  expect([absent, idsOf(alternatives)]).toEqual([true, [GUEST]]);
});

test('browsing lists her country first, pages a large one by name, and ends when she types', async () => {
  const many = Array.from({ length: 60 }, (_, i) => ({
    id: `urn:${i}`,
    name: `School ${159 - i}`,
    country: 'DE',
  }));
  const picker = start({ source: [...providers, ...many], browse: true, country: 'CH' });
  picker.setBrowsing(true);
  await vi.waitFor(() => expect(picker.getState().browsing.loading).toBe(false));
  const browsing = () => picker.getState().browsing;
  expect(browsing().countries).toEqual([
    { code: 'CH', name: 'Switzerland', total: 1 },
    { code: 'AT', name: 'Austria', total: 1 },
    { code: 'DE', name: 'Germany', total: 60 },
    { total: 1 },
  ]);
  picker.browseCountry('DE');
  expect([browsing().rows.length, browsing().rows[0].name.value]).toEqual([50, 'School 100']);
  picker.browseMore();
  expect(browsing().rows).toHaveLength(60);
  picker.browseCountry('');
  expect(idsOf(browsing().rows)).toEqual([GUEST]);
  picker.setQuery('s');
  expect(browsing()).toBeUndefined();
});

describe('the address that she has typed', () => {
  async function loginHintOf(options, pick = ({ rows }) => rows[0]) {
    newTab();
    const navigate = vi.fn();
    const handoff = thirdPartyLogin({ url: 'https://rp.example/start' });
    const picker = start({
      handoff,
      navigate,
      defaultQuery: ' ada+x@lake.example',
      alternatives: [GUEST],
      ...options,
    });
    picker.choose(pick(await picker.settled()).match);
    await vi.waitFor(() => expect(navigate).toHaveBeenCalled());
    return new URL(navigate.mock.calls[0][0]).searchParams.get('login_hint');
  }

  test('is passed on where the deployer says so, and never stored', async () => {
    expect([await loginHintOf({}), await loginHintOf({ passLoginHint: true })]).toEqual([
      null,
      'ada+x@lake.example',
    ]);
    expect(localStorage.getItem('idphint:choices')).toMatch(/^(?!.*ada).*lake/);
  });

  test('goes to no provider that it has not found, and a name is no address', async () => {
    expect(await loginHintOf({ passLoginHint: true }, ({ alternatives }) => alternatives[0])).toBeNull();
    expect(await loginHintOf({ passLoginHint: true, defaultQuery: 'lakeside' })).toBeNull();
  });
});
