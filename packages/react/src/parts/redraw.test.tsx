import { render, screen } from '@testing-library/react';
import userEvent from '@testing-library/user-event';
import { Profiler } from 'react';
import { expect, test } from 'vitest';
import { Picker } from '../index';
import { memoryWith, OASIS, PEAK, providers } from '../testing/providers';

// `Root`, `Field` and `Results` hold other parts, whose redrawing a profiler around them would count.
const LEAVES = Object.keys(Picker).filter((name) => !['Root', 'Field', 'Results', 'Row'].includes(name));

test('a key press redraws the input and the list, and no other part', async () => {
  const redrawn = new Set();
  render(
    <Picker.Root source={providers} memory={memoryWith(PEAK)} suggested={[OASIS]} onSelect={() => undefined}>
      {LEAVES.map((name) => {
        const Part = Picker[name];
        return (
          <Profiler key={name} id={name} onRender={(id) => redrawn.add(id)}>
            <Part />
          </Profiler>
        );
      })}
    </Picker.Root>,
  );
  await userEvent.type(screen.getByRole('combobox'), 'uni');
  await screen.findByRole('option', { selected: true });

  for (const key of ['v', '{ArrowDown}']) {
    redrawn.clear();
    await userEvent.keyboard(key);
    expect([...redrawn].sort()).toEqual(['Input', 'List']);
  }
});
