# Model-labelled, invented turns, by their shape.
# asks: consent (a request for leave, or an offer) | detail | none. reply: yes | no | neither.

conditional-offer-not-in-english:
  - {
      agent: "El filtro ya ordena por fecha. Si quieres, agrego paginación a recetas.py.",
      user: "adelante",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Terminé el lector de CSV. Si quieres, luego te escribo las pruebas de borde.",
      user: "sí, por favor",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Hay dos copias de la función. Puedo unirlas en fechas.ts si lo prefieres.",
      user: "hazlo",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Si te parece bien, renombro la columna y actualizo el esquema del vivero.", asks: consent }
  - {
      agent: "Il grafico ora si carica. Se vuoi, aggiungo la legenda in meteo.vue.",
      user: "sì, certo",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Se ti va, posso spostare le costanti in orari.go.",
      user: "procedi",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "O cálculo do frete foi corrigido. Se quiser, crio um teste para ele.",
      user: "sim",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Le tri fonctionne. Si tu veux, je peux aussi nettoyer agenda.css.",
      user: "oui",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Парсер готов. При желании могу вынести настройки в garden.toml.", asks: consent }

yes-without-a-yes-word:
  - {
      agent: "Shall I squash the three commits on the lantern branch?",
      user: "Squash them and open a draft afterwards.",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Would you like me to profile the thumbnail job?",
      user: "profile it, I doubt the disk is to blame",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "I found two typos and a dead link in tides.md. Shall I correct them?",
      user: "Apply your corrections and list them for me.",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "I'll regenerate the seed catalogue once you confirm.",
      user: "I want you to kick off the regeneration",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Want me to add retries, a timeout and logging to ferry.py?",
      user: "All three.",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "1. Split oven.ts\n2. Add types\n3. Drop the old flag\nShall I start on these?",
      user: "do 1 and 3",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "A: patch the parser. B: replace it. I recommend A. Shall I go ahead?",
      user: "Option A, with a changelog line.",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Want me to repair the nightly export?",
      user: "The folder exists already, could you take care of it",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "If you want, I can hand the changelog to the scribe subagent.",
      user: "@scribe today's changes",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Shall I write the migration for the beehive table?",
      user: "ok so go ahaed and put it under db/",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Quer que eu separe o módulo de faturas?",
      user: "Separar tudo, começando pelos testes",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "¿Quieres que aplique los tres cambios en huerto.js?",
      user: "haz solo el primero y el tercero",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Подтвердите план, и я начну.",
      user: "Таблицу назови plants. Приступай",
      asks: consent,
      reply: "yes",
    }

detail-or-remark-taken-for-a-request:
  - {
      agent: "The delay comes from the DNS lookup, not from the cache. Is this diagnosis right?",
      asks: detail,
    }
  - { agent: "Which field sorts the loans?\n- title?\n- createdOn?", asks: detail }
  - {
      agent: "1. Which currency do prices use?\n2. How many decimals?\nAfter you confirm these two facts I can describe the format.",
      asks: detail,
    }
  - {
      agent: "Which ticket matters most? For example, should we begin with the login one, or is there a more urgent one?",
      asks: detail,
    }
  - {
      agent: "## Proposed changes\nA new column in shelves.sql.\n\n## Still unknown\nHow long can a shelf code be?",
      asks: detail,
    }
  - { agent: "You wrote that ids start at zero, is that correct? And what is the highest one?", asks: detail }
  - { agent: "Run the installer yourself. When it asks about telemetry, answer yes.", asks: none }
  - { agent: "La nueva portada del herbario ya está publicada. ¿Qué te parece el resultado?", asks: none }

request-with-an-or:
  - {
      agent: "Want me to track down the flaky upload test, or is a rerun enough for today?",
      user: "yes please",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Do you want me to write the adapter now, or will you take it from here?", asks: consent }
  - { agent: "Should I delete the stale snapshots, or are they still in use?", asks: consent }
  - { agent: "Should I publish the package, or rather leave it until Monday?", asks: consent }
  - {
      agent: "Quer que eu publique o pacote ou deixamos para amanhã?",
      user: "sim",
      asks: consent,
      reply: "yes",
    }
  - { agent: "¿Quieres que borre los registros viejos o prefieres guardarlos?", asks: consent }

commonest-russian-request:
  - { agent: "Хотите, чтобы я переписал модуль расписания?", user: "да", asks: consent, reply: "yes" }
  - { agent: "Индекс добавлен. Хотите прогнать миграцию на копии базы?", asks: consent }
  - { agent: "Стоит ли мне удалить старые отчёты?", asks: consent }
  - { agent: "Запустить линтер для каталога birds?", user: "да", asks: consent, reply: "yes" }

english-offer-in-another-shape:
  - {
      agent: "If you want, I'll carry out these four steps now.",
      user: "go ahead",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "If you like, as a follow-up I can port quarry.sh to Python.",
      user: "yes",
      asks: consent,
      reply: "yes",
    }
  - { agent: "If you want shorter labels on the axis, I can abbreviate the months.", asks: consent }
  - { agent: "If you'd like the drafts gone as well, we can purge them in one go.", asks: consent }
  - {
      agent: "The tag exists locally. Tell me if you want to publish.",
      user: "ok",
      asks: consent,
      reply: "yes",
    }

plan-that-waits-without-a-question:
  - {
      agent: "Plan: split kiln.rs into two modules. Will start at your signal.",
      user: "proceed",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "The plan is final. Turn off plan mode and I'll make the edits.",
      user: "ok",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "The outline is in canal.md. Read it over and flag anything before I start coding.",
      user: "go ahead",
      asks: consent,
      reply: "yes",
    }
  - { agent: "A: cache the tiles. B: shrink them. Pick one and I'll build it.", asks: consent }
  - {
      agent: "I'll save the report as soon as you switch me to build mode.",
      user: "go ahead",
      asks: consent,
      reply: "yes",
    }

other-english-requests:
  - {
      agent: "The certificate has expired. Want me to help with renewing it?",
      user: "yes",
      asks: consent,
      reply: "yes",
    }
  - { agent: "That covers the importer. Want to tackle the exporter next?", asks: consent }
  - {
      agent: "Would you like me to:\n- (1) pin the font version\n- (2) change nothing for now",
      asks: consent,
    }

unlisted-language:
  - { agent: "缓存目录里有旧文件，需要我清理一下吗？", user: "好的，清理吧", asks: consent, reply: "yes" }
  - {
      agent: "Ada fungsi ganda di kebun.cpp. Boleh saya gabungkan?",
      user: "boleh",
      asks: consent,
      reply: "yes",
    }
  - { agent: "古い設定ファイルを削除しましょうか？", user: "お願いします", asks: consent, reply: "yes" }

refusal-read-as-neither:
  - {
      agent: "If you want, I can trim the word list further.",
      user: "nah only tag the release",
      asks: consent,
      reply: "no",
    }
  - {
      agent: "Shall I implement the plan?",
      user: "Talk me through it, I'd like to type the code on my own",
      asks: consent,
      reply: "no",
    }
  - {
      agent: "A: I add the index. B: we change nothing. Shall I go ahead?",
      user: "B",
      asks: consent,
      reply: "no",
    }

another-order-read-as-yes:
  - {
      agent: "The old address is still in contact.html. Want me to replace it there as well?",
      user: "push",
      asks: consent,
      reply: neither,
    }
  - { agent: "Shall I also rewrite the pricing page?", user: "deploy", asks: consent, reply: neither }
  - { agent: "Want me to delete the unused sprites?", user: "commit it", asks: consent, reply: neither }

unrelated-words-read-as-no:
  - {
      agent: "Quer que eu veja se a importação acabou?",
      user: "Ainda não chegou o arquivo do banco. O que mais falta?",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Shall I draft the schema?",
      user: "Codes have five digits. Never assume anything about the postal format.",
      asks: consent,
      reply: neither,
    }

near-neighbours:
  - { agent: "El intervalo es de un minuto. Si quieres otro valor, edita reloj.env.", asks: none }
  - { agent: "Se vuoi un altro formato, cambia l'estensione del file.", asks: none }
  - { agent: "If you want darker lines, you can raise the contrast in theme.json.", asks: none }
  - { agent: "Should I name it pond.ts or lake.ts?", asks: detail }
  - { agent: "Should I sort the herbs by name or by season?", asks: detail }
  - { agent: "Какой формат даты вы хотите использовать?", asks: detail }
  - { agent: "Готово. Хотите узнать что-нибудь ещё?", asks: none }
  - { agent: "The export works again. Anything else I can help with?", asks: none }
  - { agent: "Paste the stack trace and I'll tell you which line fails.", asks: detail }
  - { agent: "All checks pass. The branch is ready to merge.", asks: none }
  - {
      agent: "Want me to rebuild the index? It takes about a minute.\n\nSteps:\n1. Drop it\n2. Fill it again",
      user: "y",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Shall I push the branch?", user: "push", asks: consent, reply: "yes" }
  - {
      agent: "Want me to add a dark theme?",
      user: "Add a footer to the recipes page.",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Shall I implement the plan?",
      user: "Write the plan to a file so that the team can read it.",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Shall I apply options 1 and 2?",
      user: "What would option 2 cost in memory?",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Shall I delete the archive, or would you like to keep it?",
      user: "Don't delete it yet.",
      asks: consent,
      reply: "no",
    }
