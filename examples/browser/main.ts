// A form that becomes a case class, or shows each issue beside its field. To try it: npx vite examples/browser
import { caseClass, Iso, Parse, Validator } from 'motley-ts';

interface Fields {
  name: string;
  age: number;
  address: { city: string };
  topics: ('tuples' | 'records' | 'lenses')[];
  newsletter: boolean;
}
class Member extends caseClass<Fields>()('name', 'age', 'address', 'topics', 'newsletter') {}

// Under a Content-Security-Policy that forbids eval, `compile` gives back the validator as it is.
const signUp = Validator.compile(
  Validator.map(
    Parse.fields({
      name: Validator.pipe(Parse.text(), Validator.maxLength(40)),
      age: Validator.pipe(Parse.integer(), Validator.min(18)),
      address: Parse.fields({ city: Parse.text() }),
      topics: Parse.list(Parse.oneOf('tuples', 'records', 'lenses')),
      newsletter: Parse.checkbox(),
    }),
    Iso.labelled(Member).from,
  ),
);

const form = document.querySelector('form')!;

form.addEventListener('submit', (event) => {
  event.preventDefault();
  const member = signUp(new FormData(form));
  const issues = Validator.issuesByPath(member.ok ? [] : member.errors);
  for (const field of form.querySelectorAll<HTMLInputElement | HTMLSelectElement>('[aria-describedby]')) {
    const messages = issues[field.name]?.map(({ message }) => message) ?? [];
    field.ariaInvalid = String(messages.length > 0);
    document.getElementById(`${field.id}-issues`)!.textContent = messages.join('\n');
  }
  form.querySelector('output')!.value = member.ok ? JSON.stringify(member.value) : '';
});
