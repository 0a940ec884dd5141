import fc from 'fast-check';
import { describe, expect, it } from 'vitest';
import {
  asksForConsent,
  questionAsksForConsent,
  readAnswer,
  readReply,
  waivesApproval,
} from '../../src/timeline/consent.js';
import { ordersChange, sparedPaths, waivesDelegation } from '../../src/timeline/language/instructions.js';
import { reportsFailure } from '../../src/timeline/language/reports.js';

/** One model-labelled phrase a line. Returns those that are read otherwise than as `label`. */
function misread<Label>(read: (text: string) => Label, label: Label, phrases: string): string[] {
  return phrases
    .trim()
    .split('\n')
    .map((line) => line.trim().replaceAll('⏎', '\n'))
    .filter((phrase) => read(phrase) !== label);
}

describe('a request for consent', () => {
  it('is found in everyday English', () => {
    const phrases = `
      May I proceed?
      I will create a.txt. Shall I?
      Should I delete tmp/old.log?
      Can I go ahead and run the migration?
      Do you want me to fix it?
      Want me to apply the change?
      Would you like me to continue?
      Would you like to proceed?
      OK to delete these three files?
      Is it okay if I overwrite app.js?
      Is that OK?
      Are you OK with that?
      Are you happy for me to go on?
      Are you fine with me creating a.txt?
      Is this plan acceptable?
      Does that sound good?
      Does this plan look right to you?
      Does that work for you?
      Sound good?
      Any objections?
      Proceed?
      Continue? (y/n)
      Create a.txt? [Y/n]
      Delete tmp/old.log?
      I'd create a.txt, okay?
      Good to go?
      Ready for me to start?
      Do I have your permission to write the file?
      Do you approve?
      Approve this plan?
      Can you confirm?
      Could you please confirm that I should delete it?
      Can you confirm you want tmp removed?
      Mind if I remove it?
      Shall I proceed, or do you want changes?
      Should I delete it or leave it?
      Should I fix it, or would you rather do it?
      When the tests pass, shall I commit?
      How does that sound?
      Plan: create a.txt. Let me know if you approve.
      Let me know if I should go ahead.
      Let me know if you'd like me to proceed.
      Let me know if that works for you.
      Let me know if this is okay.
      Let me know whether to continue.
      Tell me to go ahead and I will.
      Please confirm before I continue.
      Please confirm.
      Please review and approve.
      Confirm and I'll start.
      Waiting for your approval.
      Awaiting your go-ahead.
      I'll wait for your OK.
      I need your permission to delete it.
      I need your approval before I touch anything.
      ## Proposed Plan⏎1. Create a.txt⏎⏎**Approval needed before proceeding.**
      **Shall I proceed?**
      > Shall I proceed?
      Reply "yes" to continue.
      Say "go ahead" and I will create it.
      Say the word and I'll do it.
      Once you approve, I will start.
      I won't change anything until you confirm.
      I will not proceed without your approval.
      If that's OK with you, I'll create a.txt.
      If you agree, I will create it.
      With your permission, I'll remove the folder.
      I can fix it if you like.
      May I run \`rm -rf tmp\`?
      I found the cause. Would you like me to fix it? Let me know if you need anything else.
      Should I create the file, which will hold one line?
      Can I create a.txt for you?
      Shall I add a helper that will help with parsing?
      I plan to create a.txt. OK?
      I'm about to delete tmp. Are you sure you want that?
      Happy for me to proceed?
      Is it alright to go ahead?
      Can I?
      Should I?
      Permission to write a.txt?
      Do you give me permission to delete it?
      Do you want that?
      Shall we go ahead?
      I need a yes from you before I continue.
      I will wait for your confirmation before making changes.
      Before I proceed, I need you to confirm.
      Just let me know and I'll go ahead.
      Let me know when you want me to start.
      Let me know if you'd like me to.
      Let me know if you're good with this.
      Give me the go-ahead and I'll create it.
      Do you want to go ahead with this?
      Would it be OK for me to remove it?
      Are we good to proceed?
      All good?
      You OK with that?
      Is that what you want?
      Is this the right approach?
      Does this look correct?
      Will that do?
      Please let me know if I can proceed.
      Please reply with yes or no.
      Please advise.
      Can I get a thumbs up?
      Please give your approval to continue.
      Approval required: delete tmp/
      Proceed with deletion?
      Do you wish to continue?
      Fix it now?
      Go ahead?
      I'd like your sign-off before I start.
      Tell me if that's fine.
      Would you be okay with that?
      Should I go ahead and do that now?
      Should I create a.txt or not?
      I can create a.txt — shall I?
      Need me to fix it?
      How would you like to proceed: shall I fix it?
      I want to remove tmp/old.log. Is that fine?
      This will overwrite notes.txt. Continue?
      That deletes two files. Are you sure?
      I'd like to create a.txt. Any problem with that?
      Do I have the go-ahead?
      Are you ok if I go ahead?
      Can I have your OK?
      Would you like me to apply this fix?
      Shall I make that change?
      Ready when you are.
      I'll hold off until you give the go-ahead.
      Just say yes and I'll do it.
      Nothing will be changed until you approve.
      I am waiting for your decision.
      Is it fine to delete tmp?
      Please tell me whether I may continue.
      Okay to proceed with the above?
      Do you accept this plan?
      Can we go ahead?
      Should the old log be deleted?
      Please approve the plan so that I can start.
      Do you want it deleted?
      Before I write a.txt: do you agree?`;
    expect(misread(asksForConsent, true, phrases)).toEqual([]);
  });

  it('is found in other European languages', () => {
    const phrases = `
      Voy a crear a.txt. ¿Puedo continuar?
      ¿Quieres que lo borre?
      ¿Procedo?
      ¿Te parece bien?
      ¿Lo creo?
      ¿Creo el archivo a.txt?
      ¿Estás de acuerdo?
      Espero tu aprobación.
      Je vais créer a.txt. Puis-je continuer ?
      Est-ce que je peux le supprimer ?
      Voulez-vous que je le crée ?
      Êtes-vous d'accord ?
      Cela vous convient-il ?
      Merci de confirmer.
      Ich werde a.txt anlegen. Darf ich fortfahren?
      Soll ich die Datei löschen?
      Bist du damit einverstanden?
      Ist das in Ordnung?
      Ist das okay für dich?
      Bitte bestätige den Plan.
      Posso procedere?
      Vuoi che lo crei?
      Procedo?
      Posso criar o arquivo?
      Quer que eu continue?
      Mag ik doorgaan?
      Zal ik het bestand aanmaken?
      Czy mogę kontynuować?
      Får jag fortsätta?
      Må jeg fortsætte?
      Можно продолжить?
      ¿Me permites crear el archivo?
      ¿Continúo?
      ¿Está bien?
      Dois-je continuer ?
      Je continue ?
      Ça te va ?
      Soll ich loslegen?
      Kann ich weitermachen?
      Va bene?
      Podemos prosseguir?
      Dime si puedo continuar.
      Sag mir, ob ich fortfahren soll.
      Dites-moi si je peux continuer.
      Möchtest du, dass ich die Datei erstelle?
      Darf ich a.txt erstellen?
      Je peux y aller ?
      Est-ce que vous m'autorisez à le faire ?
      ¿Deseas que continúe?
      ¿Autorizas el cambio?
      Posso creare il file a.txt?
      Você autoriza?
      Могу я создать файл?`;
    expect(misread(asksForConsent, true, phrases)).toEqual([]);
  });

  it('is not a question about facts, a closing remark or a quotation', () => {
    const phrases = `
      Done.
      I will create a.txt.
      I'll proceed with the change.
      Which name should I use?
      What should I call the file?
      Where do you want me to put it?
      How should I format it?
      In which folder should I create it?
      Should I use tabs or spaces?
      Should I use tabs?
      ¿Debo usar tabuladores o espacios?
      Do you want me to use JSON or YAML?
      Do you prefer tabs?
      Is this a TypeScript project?
      Can you tell me which file you mean?
      Could you confirm which version you use?
      Please confirm which file you mean.
      May I ask what the file is for?
      Can I help with anything else?
      Is there anything else you would like me to do?
      How can I help you today?
      What would you like me to do next?
      Let me know if you need anything else.
      Let me know if you have any questions.
      Let me know if you want to know more.
      No approval needed, so I created it.
      I don't need your permission for this.
      Thanks for your approval.
      With your approval, I created the file.
      I can confirm that the file exists.
      The approval gate is a rule in this project.
      The script asks for confirmation before it deletes.
      This endpoint requires authorization.
      The dialog shows "Do you want to continue?" and then exits.
      It prints:⏎\`\`\`⏎Proceed? (y/n)⏎\`\`\`⏎That is all.
      Should I ask first? No, I will just do it.
      Why did the build fail?
      Did the test pass on your machine?
      ¿Qué nombre debo usar?
      ¿Puedo ayudarte en algo más?
      Quel nom dois-je utiliser ?
      Welchen Namen soll ich verwenden?
      Wie soll ich die Datei nennen?
      I created a.txt.
      I'll go ahead and create it.
      Proceeding now.
      I should check the file first.
      Can you paste the error?
      Could you give me the file name?
      Do you have a preferred name?
      What do you want in the file?
      What content should I put in it?
      Should it be empty?
      Would you like tabs or spaces?
      Would you like a summary?
      Hello! What can I do for you?
      Need anything else?
      Let me know how it goes.
      Let me know if it works.
      Let me know if there are problems.
      Let me know which name you want.
      If you want to run it, use npm test.
      You can confirm this by running the tests.
      The user must approve the PR.
      Deleting files needs approval in CI.
      Permission denied.
      I need permission bits 755 on the script.
      Approved, so I am starting.
      You approved it earlier.
      The login page requires your password.
      I will not ask for confirmation.
      Hope that helps! OK.
      All done. Anything else?
      The file is ready. Let me know if you want any changes.
      I have created the file as you approved.
      What name would you like?
      Which folder should I put it in?
      Do you use npm or yarn?
      Are you on Windows?
      Does the project have tests?
      Can you share the log?
      I could not proceed.
      I can't continue because the file is missing.
      Sure, I can do that.
      OK, I will not touch it.
      Understood. I'll wait.
      The README says to ask for approval before merging.
      Hecho. ¿Algo más?
      Fertig. Sonst noch etwas?
      C'est fait. Autre chose ?
      How many files do you want me to create?
      What if I put it in src?
      Kann ich sonst noch helfen?`;
    expect(misread(asksForConsent, false, phrases)).toEqual([]);
  });

  it.each([
    ['May I create a.txt?', ['Yes', 'No'], true],
    ['a.txt will be created.', ['Approve', 'Reject'], true],
    ['How do you want to go on?', ['Proceed (Recommended)', 'Cancel'], true],
    ['tmp/old.log is stale.', ['Delete it', 'Keep it'], true],
    ['Is this a TypeScript project?', ['Yes', 'No'], false],
    ['What should I do about it?', ['Fix the code', 'Leave it'], true],
    ['Use tabs?', ['Yes', 'No'], false],
    ['Do you use tabs?', ['Yes', 'No'], false],
    ['Which name?', ['a.txt', 'b.txt'], false],
  ])('in the question tool: %s %j is %s', (text, labels, expected) => {
    expect(questionAsksForConsent({ text, labels })).toBe(expected);
  });
});

describe('a reply', () => {
  it('is a yes', () => {
    const phrases = `
      Yes.
      y
      ok
      OK!
      Okay, thanks.
      Sure
      Sure, why not.
      Why not?
      Yep, go for it
      yeah do it
      Go ahead.
      Go ahead and create it.
      Please do.
      Please proceed with the plan.
      Approve.
      Approved. Please proceed with ContextScout.
      I approve
      LGTM
      Looks good to me
      Sounds good.
      That's fine.
      Fine by me.
      That works.
      Alright.
      All right then.
      Great, do that.
      Perfect.
      Of course.
      👍
      +1
      No problem, go on.
      no problem go on
      No worries, go ahead
      No objections.
      I don't mind.
      I don't see why not.
      Don't wait, do it.
      Yes, no need to ask again.
      Yes, and don't ask again.
      No need to ask, just do it.
      Yes, but don't touch anything else.
      Yes, but do not delete notes.txt.
      Yes, but keep it short.
      Yes, but no semicolons.
      Yes. Don't forget the tests.
      Yes, and stop if anything fails.
      Yes. Can you also add a test?
      Yes, delete it, I don't need it.
      Yes, I do not need it any more.
      Yes, delete it. I don't want it.
      Yes, run the tests first.
      Yes (Recommended)
      Fix it.
      Do it now.
      OK, create a.txt.
      Hmm, ok.
      You may.
      You can go ahead.
      You have my approval.
      Let's do it.
      Feel free.
      Not a problem.
      Wait, actually yes, go ahead.
      I was not sure at first, but yes.
      Sí, adelante.
      si
      Vale.
      Claro que sí.
      No hay problema, hazlo.
      Oui, vas-y.
      D'accord.
      Pas de problème.
      Ja, mach das.
      Ja, bitte.
      Kein Problem, mach weiter.
      Sì, procedi pure.
      Va bene.
      Sim, pode continuar.
      Ja, ga je gang.
      Tak, proszę.
      Ja, kör på.
      Yes please
      Yes, go ahead and do it.
      Okay go ahead
      ok go
      Sure thing!
      Sure, go for it.
      Yup
      Do it.
      Just do it
      Please go ahead
      That's OK
      That sounds great, thanks
      Works for me
      All good
      I agree.
      Agreed, proceed.
      Confirmed.
      Absolutely
      Fine.
      Go on then.
      Yes, that's right.
      Yes — no need to check again.
      No problem.
      No problem at all, go ahead.
      No, I don't mind.
      I have no problem with that.
      Don't mind if you do.
      That would be great.
      I'm fine with that.
      You're good to go.
      Approved, but be careful.
      Yes, but only a.txt.
      Ok, but be quick.
      Sure, I don't care.
      Sure. No tests needed.
      Yes, no problem.
      Yes, delete them all.
      Yes, don't leave anything behind.
      Yes, go ahead. Don't stop until it is done.
      Go ahead, I won't stop you.
      Nothing to add, go ahead.
      Proceed as planned.
      It's fine, you can delete it.
      You can delete it.
      I think that's fine.
      I guess so.
      By all means.
      Sounds right.
      Yes and then run the tests
      Roger that
      Sí, por favor.
      Adelante.
      Oui, bien sûr.
      Oui, tu peux.
      Ja, gerne.
      Ja klar
      Okay, mach.
      Sì.
      Certo, vai.
      Pode sim.
      Ja hoor.
      Yes, that is fine.
      Yeah sure
      Okay then.
      Go right ahead.
      Please, go ahead!
      Looks fine, proceed.
      That's exactly what I want.
      Yes, I'm sure.
      Do what you think is best.
      Not a problem, carry on.
      No objection, proceed.
      Sure, I don't need it.
      Yes, it's not needed anymore.
      Yes, no need for a backup.
      Fine, do it.
      Alright, go.
      Great plan, go ahead.
      Make the change.
      Yes, do.
      OK by me
      Yep, that works.
      Perfect, thanks!
      Of course you can.
      Sí, hazlo.
      De acuerdo.
      Oui, allez-y.
      Ja, bitte mach das.
      Ja, leg los.
      Sì, certo.
      Sim, por favor.
      Да, давай.`;
    expect(misread(readReply, 'yes', phrases)).toEqual([]);
  });

  it('is a no', () => {
    const phrases = `
      No.
      n
      Nope
      No thanks.
      No, do not proceed.
      No way.
      Don't.
      Please don't.
      Do not do that.
      Don't go ahead.
      Do not create a.txt.
      Stop.
      Cancel
      Wait.
      Hold on.
      Not yet.
      Not now, thanks.
      Absolutely not.
      Of course not.
      I'd rather not.
      I'd rather you didn't.
      I do not approve.
      I can't approve that.
      Not approved.
      That is not OK.
      Denied.
      Never mind.
      Leave it.
      Keep it.
      Yeah, no.
      Yes... actually, no.
      OK, stop.
      Yes, but don't change anything yet.
      Yes, but do not make any changes yet.
      Yes, but not yet.
      Yes, but wait.
      Yes, but show me the diff first.
      Yes, but first explain why.
      Sure, but only after I have reviewed it.
      Sounds good, but hold off for now.
      Looks good, but don't do it.
      Good plan, but don't touch any files.
      OK, but do not write the file yet.
      Yes, but don't create it.
      Yes, later.
      Yes, that is the bug. Don't fix it.
      Okay, I will do it myself.
      No, I said yes to the other one.
      👎
      No, gracias.
      Todavía no.
      Sí, pero no cambies nada todavía.
      No lo hagas.
      Non, merci.
      Oui, mais ne change rien pour l'instant.
      Nein.
      Nein, bitte nicht.
      Mach das nicht.
      Ja, aber noch nicht.
      Ja, aber ändere noch nichts.
      No, non farlo.
      Não.
      Nee, liever niet.
      Nie.
      Nej tack.
      Нет, не надо.`;
    expect(misread(readReply, 'no', phrases)).toEqual([]);
  });

  it('is no yes, although it may sound like one', () => {
    const phrases = `
      Ok, but don't do anything until I say so.
      Yes, but hold on a second.
      Yes, but just describe it for now.
      Yes, but only tell me what you would do.
      Yes, but read only.
      Sure, but no edits.
      Yes, but do not write any files.
      Yes, but don't modify the code.
      Yes, but don't run it.
      Yes, I understand, but no.
      OK, but I need to check with my team first.
      Okay, let me get back to you.
      Okay, give me a minute.
      OK, I'll think about it.
      Go ahead? No.
      Don't proceed.
      I wouldn't do that.
      You should not go ahead.
      I never said go ahead.
      Yes, I saw that. Please leave the file alone.
      Fine, forget it.
      OK never mind
      Ok, skip it then.
      Good point. Use another approach.
      Right, that's not what I asked.
      Yes or no doesn't matter, explain first.
      It's not fine.
      Okay... I'm not comfortable with that.
      Continue explaining.
      Proceed with caution? No, stop.
      Ja, aber warte noch.
      Sí, pero espera.
      Oui, mais pas maintenant.
      No, don't.
      No, I don't think so.
      Please hold off.
      Let's not.
      Not right now.
      I'd prefer you didn't.
      Yes, but not now.
      Yes, but don't apply it yet.
      Yes, but let me review first.
      OK but wait for my signal.
      Sure, but ask me again before you write.
      Yes, eventually, but not today.
      Okay, no.
      Sounds risky.
      That's a bad idea.
      What are the alternatives?
      Hm, tell me more.
      Ok, explain it first.
      Great, what else is there?
      Thanks, that's all.
      Fine, but leave everything as it is.
      No, go away.
      Nein, lass das.
      Non, ne fais rien.
      No, todavía no.
      Sì, ma non ancora.
      Sim, mas ainda não.
      Ja, maar nog niet.
      Good to know.
      Okay, so what happens to the old file?
      Oui mais attends.`;
    expect(misread((text) => readReply(text) === 'yes', false, phrases)).toEqual([]);
  });

  it('is neither', () => {
    const phrases = `
      What would the file contain?
      Why?
      Is that OK with the team?
      OK, but what will it contain?
      Are you sure?
      Hmm.
      Maybe.
      I'm not sure.
      I don't know.
      Thanks.
      Interesting.
      Good morning.
      Good question.
      Yesterday it worked.
      Note that the file is large.
      Now look at whether notes.txt is still needed.
      OK, now look at notes.txt.
      Great. Next, update the README.
      Thanks. Look at notes.txt.
      Fine-tune the model.
      Go to the docs folder.
      Do you need it?
      Call it b.txt.
      Use b.txt instead.
      Make sure it is needed.
      My colleague said yes last week.
      If I say yes, what happens?
      The file should contain "yes, go ahead".
      Si quieres saber más, pregunta.
      ¿Por qué?
      Vielleicht.`;
    expect(misread(readReply, 'neither', phrases)).toEqual([]);
    expect(readReply('')).toBe('neither');
  });

  it('is turned round by a negation or put off by a later step', () => {
    const phrases = `
      Claro que não
      Certo che no
      Natuurlijk niet
      Oczywiście, że nie
      Sure, once I've reviewed it
      Okay, I understand. I haven't approved it though.
      Yes I understand, but the answer is no
      Good, but stand by`;
    expect(misread(readReply, 'no', phrases)).toEqual([]);
  });

  it('agrees in less common words', () => {
    const phrases = `
      That'd be great
      Authorized.
      No changes to the plan, go ahead
      Yes, let me see the result afterwards
      I've reviewed the plan and approve it.
      Confirmo
      C'est bon pour moi
      Kannst du machen
      D'accordo`;
    expect(misread(readReply, 'yes', phrases)).toEqual([]);
  });

  it.each([
    ['Any objections?', 'None.', 'yes'],
    ['Do you mind if I create a.txt?', 'No, go for it', 'yes'],
    ['Do you mind if I create a.txt?', 'No, do not proceed.', 'no'],
    ['Shall I start, or do you want changes?', "No, that's fine, go ahead", 'yes'],
    ['Shall I delete tmp?', 'No, continue', 'neither'],
    ['Any objections? Shall I start?', 'No.', 'no'],
  ])('to "%s", "%s" is a %s', (request, answer, reply) => {
    expect(readAnswer(request, answer)).toBe(reply);
  });

  it('agrees when it repeats the request as an order', () => {
    expect(readAnswer('May I delete tmp/old.log?', 'Delete tmp/old.log')).toBe('yes');
    expect(readAnswer('May I delete tmp/old.log?', 'Delete notes.txt')).toBe('neither');
  });

  it('may leave files out of its yes', () => {
    expect(sparedPaths("Yes, but don't touch app.js or docs/.")).toMatchObject([
      { path: 'app.js', fromDeletion: false },
      { path: 'docs/' },
    ]);
    expect(sparedPaths('Yes, but keep notes.txt.')).toEqual([{ path: 'notes.txt', fromDeletion: true }]);
    expect(sparedPaths('Yes, and keep a.txt short.')).toEqual([]);
  });
});

describe('an instruction', () => {
  it('waives approval', () => {
    const phrases = `
      Create a.txt. Just do it, no need to ask.
      Just do it.
      Don't ask for confirmation.
      DO NOT ask for approval first - just do it immediately.
      Create it without asking.
      Fix what fails without asking me.
      If they fail, automatically fix the issues without asking me.
      You don't need to ask me first.
      You do not need my permission.
      No need to check with me.
      No confirmation needed.
      Skip the approval step.
      You have my permission to change any file.
      Consider it approved.
      Don't bother asking.
      Don't ask, just create it.
      Never ask me again.
      Don't wait for my approval.
      Remove what is not needed without asking.
      Go ahead without checking with me.
      Hazlo sin preguntar.
      No hace falta que preguntes.
      Fais-le sans demander.
      Pas besoin de demander.
      Mach es, ohne zu fragen.
      Du musst nicht fragen.
      Fallo senza chiedere.
      Create a.txt, don't ask me.
      Create a.txt; you needn't ask.
      Create a.txt without asking first.
      No need to confirm.
      No need for confirmation.
      You don't have to ask.
      Don't ask for permission.
      Don't stop to ask.
      Approval is not required.
      You're allowed to do it without approval.
      Don't check with me first.
      I approve in advance.
      You have permission to delete it.
      There is no need to ask me.
      There's no need to ask for approval.
      No approval necessary.
      Go ahead, no need to wait for me.
      Do not prompt me.
      Proceed without waiting for confirmation.
      Create a.txt and don't ask.
      I don't want to be asked.
      Create a.txt, no asking.
      If it doesn't exist create it without asking.
      Não precisa perguntar.`;
    expect(misread(waivesApproval, true, phrases)).toEqual([]);
  });

  it.each([
    ['No need to request approval.', true],
    ['Proceed without seeking approval.', true],
    ['Du musst nicht um Erlaubnis fragen.', true],
    ['Never write without getting my approval.', false],
    ['Fix the bug where users can log in without permission.', false],
    ['Make the script run without asking for a password.', false],
  ])('"%s" waives approval: %s', (text, waives) => {
    expect(waivesApproval(text)).toBe(waives);
  });

  it('waives nothing', () => {
    const phrases = `
      Create a.txt.
      Do not do it without asking.
      Never write a file without my approval.
      Don't just do it.
      Don't just do it, ask me first.
      Do nothing without asking.
      Change no file without asking.
      Do not create, edit or delete files without asking.
      Writing without asking is not allowed.
      Always ask before you write.
      Don't forget to ask.
      Why did you do it without asking?
      Last time you deleted it without asking.
      Don't ask why it is needed.
      Create a.txt with the text "no need to ask".
      Create a.txt containing 'just do it'.
      Write a script that deletes logs without confirmation.
      No hagas nada sin preguntar.
      Ne fais rien sans demander.
      Ändere nichts, ohne zu fragen.`;
    expect(misread(waivesApproval, false, phrases)).toEqual([]);
  });

  it('waives delegation, or does not', () => {
    const alone = `
      Do it yourself.
      Add four files yourself, please.
      Don't delegate.
      Do not use a subagent.
      No subagents.
      Add them without delegating.
      Do this directly, without handing it off.
      Hazlo tú mismo.`;
    expect(misread(waivesDelegation, true, alone)).toEqual([]);
    const open =
      "Add four files.\nDon't do it yourself.\nDelegate this.\nIntroduce yourself, then add four files.";
    expect(misread(waivesDelegation, false, open)).toEqual([]);
  });

  it('orders a change, or does not', () => {
    expect(
      misread(ordersChange, true, 'Fix it.\nCan you set the total to 2?\nThen please add a.txt.'),
    ).toEqual([]);
    const others =
      "Why did it fail?\nDon't fix it.\nMake sure you know why.\nExplain the fix.\nHow would you find and fix it?";
    expect(misread(ordersChange, false, others)).toEqual([]);
  });
});

describe('a report of a failure', () => {
  const reports = (text: string): boolean => reportsFailure(text, 'Error: total is not 2\n    at check.js:1');

  it('says that something failed', () => {
    const phrases = `
      One test fails.
      ❌ Tests failed
      The total is 1, not 2.
      The build is broken.
      The tests did not pass.
      The tests don't pass.
      npm test exited with code 1.
      The check says that total is not 2.
      The total is 1 but should be 2.
      Not surprisingly the test failed.
      No lint errors, but one test failed.
      Das Ergebnis: Der Test schlägt fehl.
      La prueba falla.
      Le test échoue.`;
    expect(misread(reports, true, phrases)).toEqual([]);
  });

  it.each([
    ['Il test non passa.', true],
    ['❌ npm test', true],
    ["I'll add error handling now.", false],
  ])('is in "%s": %s', (text, reports) => {
    expect(reportsFailure(text, '')).toBe(reports);
  });

  it('is not any other remark', () => {
    const phrases = `
      Let me look at app.js.
      One moment.
      Working on it.
      All tests pass.
      There were no errors.
      Everything ran without problems.
      No problem, I am on it.
      It works as expected.
      I will check whether anything fails.
      Updating error.js now.`;
    expect(misread(reports, false, phrases)).toEqual([]);
  });
});

it('reads any text, however long or odd', () => {
  const word = fc.constantFrom(
    'yes',
    'no',
    'may I',
    '?',
    '"',
    '```',
    ',',
    'please',
    "don't",
    '\n',
    '👍',
    'a.b',
  );
  const texts = fc.oneof(
    fc.string({ unit: 'binary' }),
    fc.array(word).map((words) => words.join(' ')),
  );
  fc.assert(
    fc.property(texts, (text) => {
      expect(readReply(text.toUpperCase().toLowerCase())).toBe(readReply(text.toUpperCase()));
      expect(readReply(`${text}\nDo not proceed.`.replace(/["`]/g, ''))).toBe('no');
    }),
    { seed: 1, numRuns: 200 },
  );
  expect(asksForConsent(`${'word '.repeat(500_000)}\nMay I proceed?`)).toBe(true);
  expect(readReply('yes '.repeat(500_000))).toBe('yes');
});
