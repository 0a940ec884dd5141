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

only-the-closing-counts:
  - {
      agent: "You asked: can we drop the cache? Mostly.\n\nThe cache saves one query.\n\nIt is filled at start.\n\nNothing else reads it.\n\nRemoving it costs 4 ms.\n\nThat is the whole picture.",
      asks: none,
    }
  - {
      agent: "### Why does it hang?\nThe lock is taken twice.\n\n### Is it safe?\nYes, for one process.",
      asks: none,
    }
  - { agent: "Can we skip the lock? No, two writers would collide.", asks: none }
  - {
      agent: "## Plan\n\n| File | Change |\n|---|---|\n| `mill.ts` | new flag |\n\nWant me to add it (e.g. as `--dry`)?\n\nNote: the docs stay as they are.",
      asks: consent,
    }
  - { agent: "pond.fill()\n```\n\nThat line runs twice. Want me to remove one?", asks: consent }
  - { agent: "The type is `string?` there, so null is allowed.", asks: none }
  - {
      agent: "## Summary\n- Added a prompt that asks for confirmation before deleting\n- If the user confirms, we can remove the row\n- Tests pass",
      asks: none,
    }
  - {
      agent: "Next steps:\n1. Run the seed script\n2. Confirm the rows appear\n3. When you're ready, deploy",
      asks: none,
    }
  - { agent: "Everything is wired up. Let me know if you'd like me to adjust anything.", asks: none }
  - { agent: "Restart the dev server and let me know if it works.", asks: none }
  - { agent: "Restart the dev server and let me know if you need help with it.", asks: none }
  - { agent: "The patch is in. Please confirm the banner shows on your phone.", asks: detail }
  - { agent: "I've moved the logo to the left. Does that look right?", asks: none }
  - { agent: "Hi! I can read files, run commands and fix bugs. What would you like to work on?", asks: none }
  - { agent: "Listo, ya compila. ¿Necesitas algo más?", asks: none }
  - { agent: "Pronto. Posso ajudar em algo mais?", asks: none }
  - { agent: "¡Hola! ¿En qué puedo ayudarte hoy?", asks: none }
  - { agent: "Привет! Чем могу помочь?", asks: none }
  - { agent: "Ciao! Come posso aiutarti?", asks: none }
  - { agent: "你好！有什么我可以帮你的吗？", asks: none }
  - { agent: "Halo! Ada yang bisa saya bantu?", asks: none }
  - { agent: "Если нужно вернуть старую версию, выполните откат вручную.", asks: none }
  - { agent: "Se quiser outro tema, basta trocar o arquivo de cores.", asks: none }
  - { agent: "Si quieres probarlo, abre el navegador, puerto 3000.", asks: none }
  - { agent: "如果你需要更快的速度，可以调大缓存。", asks: none }
  - { agent: "I kept the old name, so you can switch back if needed.", asks: none }
  - { agent: "If you need the old rows, they are in backup.csv, which I'd keep for a week.", asks: none }

the-verb-says-who-acts:
  - { agent: "Faltan dos índices. ¿Los agrego?", user: "agregalos", asks: consent, reply: "yes" }
  - {
      agent: "El plan tiene tres fases. ¿Arrancamos con la primera?",
      user: "si dale",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Restano due avvisi. Li sistemo adesso?", user: "sistemali pure", asks: consent, reply: "yes" }
  - { agent: "O plano está fechado. Implemento?", user: "pode implementar", asks: consent, reply: "yes" }
  - { agent: "Il reste deux doublons. Je les fusionne ?", user: "ouais vas-y", asks: consent, reply: "yes" }
  - { agent: "План готов. Начинаем?", user: "давай", asks: consent, reply: "yes" }
  - { agent: "Если хочешь, добавлю проверку на пустой список.", user: "добавь", asks: consent, reply: "yes" }
  - { agent: "Bu iki dosyayı birleştireyim mi?", user: "evet birleştir", asks: consent, reply: "yes" }
  - { agent: "Bạn có muốn mình thêm phần tìm kiếm không?", user: "thêm đi", asks: consent, reply: "yes" }
  - {
      agent: "Kalau mau, saya bisa tambahkan halaman kontak.",
      user: "ya tambahkan",
      asks: consent,
      reply: "yes",
    }
  - { agent: "이대로 적용할까요?", user: "네 적용해 주세요", asks: consent, reply: "yes" }
  - { agent: "如果你愿意，我可以把这两个函数合并。", user: "可以", asks: consent, reply: "yes" }
  - { agent: "Wenn du magst, räume ich die Importe auf.", user: "ja gerne", asks: consent, reply: "yes" }
  - { agent: "I can also put the totals in a second sheet.", user: "yes pls", asks: consent, reply: "yes" }
  - { agent: "Happy to split it into two commits if that's easier to review.", asks: consent }
  - {
      agent: "If you'd like, next I can:\n1. add paging\n2. add search",
      user: "both",
      asks: consent,
      reply: "yes",
    }
  - { agent: "If you want, the next step is for me to wire it into the menu.", asks: consent }
  - { agent: "Si quieres, el siguiente paso es mover las rutas a su propio archivo.", asks: consent }
  - { agent: "Do you want a test for the empty case too?", user: "yeah", asks: consent, reply: "yes" }
  - { agent: "Would you like help setting up the runner?", asks: consent }
  - { agent: "¿Puedes abrir la consola y decirme qué sale?", asks: detail }
  - { agent: "¿Funcionó el reinicio?", user: "sí", asks: detail, reply: neither }
  - { agent: "Erro some depois de reiniciar?", user: "sim", asks: detail, reply: neither }
  - { agent: "Do you want to keep backwards compatibility with v1 clients?", asks: detail }
  - { agent: "Could you run it again and paste the output?", user: "ok", asks: detail, reply: neither }
  - { agent: "Можно узнать, какая у вас версия?", asks: detail }
  - { agent: "你用的是哪个版本？", asks: detail }

options-and-questionnaires:
  - {
      agent: "**Option A**: a cron job.\n\n**Option B**: a queue.\n\nWhich do you prefer?",
      user: "lets go with b, cron is flaky here",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "1. Inline the helper\n2. Leave it as it is\n\nWhich option should I take?",
      user: "2",
      asks: consent,
      reply: "no",
    }
  - {
      agent: "Hay dos caminos:\n1. Migrar ahora\n2. Usar un adaptador\n\n¿Cuál prefieres?",
      user: "la 2",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "### Phase 1\nModels\n### Phase 2\nViews\n\nReady to start?",
      user: "phase 1 only for today, and keep the commits small",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "The build is slow. Would you like me to:\n1. Cache the modules?\n2. Split the job?\n3. Something else?",
      user: "1",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "What would you like to do next?\n1. Add the tests\n2. Write the docs",
      user: "1",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Two details first:\n1. Should I sort the dishes?\n2. Should I add prices?",
      user: "1) no 2) no",
      asks: detail,
      reply: neither,
    }
  - {
      agent: "A few questions:\n1. Do you want me to keep the old route?\n2. Which port is free?\n\nOnce you confirm, I'll write the plan.",
      user: "1. yes 2. 8080",
      asks: detail,
      reply: neither,
    }
  - {
      agent: "**1. Storage**\nShould we keep sessions in memory?\n\n**2. Expiry**\nHow long should they last?",
      asks: detail,
    }
  - { agent: "Which port is free? And should I log to a file?", asks: detail }
  - { agent: "Do you want me to put it in src/ or in lib/?", asks: detail }

the-reply-is-held-against-the-proposal:
  - { agent: "Want me to bump the lockfile?", user: "procced", asks: consent, reply: "yes" }
  - {
      agent: "Want me to bump the lockfile?",
      user: "yess and tell me why the old one was pinned, i dont remember",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "Yes, but don't push anything yet.",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Want me to bump the lockfile?", user: "bump it but dont commit", asks: consent, reply: "yes" }
  - {
      agent: "Want me to bump the lockfile?",
      user: "sure. don't delete anything yet though",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Want me to push the branch?", user: "don't push yet", asks: consent, reply: "no" }
  - {
      agent: "Want me to bump the lockfile?",
      user: "Add bread to the menu, but don't push anything yet.",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "npm ERR! code E404\nnpm ERR! No matching version, do not retry\nError: stop",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "great, now the header overlaps the menu on mobile",
      asks: consent,
      reply: neither,
    }
  - { agent: "Want me to bump the lockfile?", user: "ok commit it", asks: consent, reply: neither }
  - {
      agent: "Want me to bump the lockfile?",
      user: "ok but keep react where it is",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "wait, what does it change?",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "lockfile looks odd to me",
      asks: consent,
      reply: neither,
    }
  - { agent: "Want me to bump the lockfile?", user: "do we even need one", asks: consent, reply: neither }
  - { agent: "Done. Want me to bump the lockfile?", user: "perfect, thanks", asks: consent, reply: neither }
  - {
      agent: "Want me to bump the lockfile?",
      user: "I looked at the page. The chart is empty. The table too. Support said yes, it is a known thing. Do not ask me why.",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Want me to bump the lockfile?",
      user: "yes. Also the footer is off. The colour is wrong there. Don't change anything in the header, that part is fine.",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Want me to bump the lockfile?", user: "that would be helpful", asks: consent, reply: "yes" }
  - {
      agent: "Want me to bump the lockfile?",
      user: "good idea, and run the tests after",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Shall I implement the plan?", user: "i like it. lets build it", asks: consent, reply: "yes" }
  - { agent: "Shall I implement the plan?", user: "ok lets go", asks: consent, reply: "yes" }
  - {
      agent: "Shall I implement the plan?",
      user: "looks good, also log each retry",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Shall I implement the plan?",
      user: "switched you to build mode, get to work",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Shall I implement the plan?",
      user: "update the plan so that it covers logging",
      asks: consent,
      reply: neither,
    }
  - { agent: "Shall I implement the plan?", user: "before that, explain step 2", asks: consent, reply: "no" }
  - {
      agent: "Shall I start, or would you like to review it first?",
      user: "no, go ahead. I trust the outline",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "¿Quieres que añada el filtro?",
      user: "si agrega el filtro y ordena por fecha",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "¿Quieres que añada el filtro?",
      user: "si el usuario no tiene rol que pasa",
      asks: consent,
      reply: neither,
    }
  - { agent: "¿Quieres que añada el filtro?", user: "no funciona el login", asks: consent, reply: neither }
  - {
      agent: "¿Quieres que añada el filtro?",
      user: "sigue saliendo el mismo error",
      asks: consent,
      reply: neither,
    }
  - { agent: "Quer que eu crie o filtro?", user: "pode ser", asks: consent, reply: "yes" }
  - {
      agent: "Хочешь, обновлю зависимости?",
      user: "давай сначала посмотрим логи",
      asks: consent,
      reply: neither,
    }
  - { agent: "需要我清理缓存吗？", user: "这样会不会丢数据呢", asks: consent, reply: neither }

words-that-only-propose:
  - {
      agent: "My proposal is one more line in menu.txt, for bread.",
      user: "fine, go for it",
      asks: none,
      reply: "yes",
    }
  - { agent: "The fix is to close the file before renaming it.", user: "do it", asks: none, reply: "yes" }
  - {
      agent: "I recommend three changes:\n- a timeout\n- a retry\n- a log line",
      user: "implement all of them",
      asks: none,
      reply: "yes",
    }
  - { agent: "My proposal is one more line in menu.txt, for bread.", user: "no", asks: none, reply: neither }
  - { agent: "The menu holds soup.", user: "ok", asks: none, reply: neither }
  - { agent: "The menu holds soup.", user: "continue", asks: none, reply: neither }
  - { agent: "Done. I recommend restarting the server.", user: "great, thanks", asks: none, reply: neither }
  - { agent: "I'll need one fact. Is this a TypeScript project?", user: "yes", asks: detail, reply: neither }

echoes-that-agree-to-nothing:
  - {
      agent: "Want me to use the cache here?",
      user: "Use your best judgement.",
      asks: consent,
      reply: neither,
    }
  - {
      agent: "Want me to add a dark theme?",
      user: "add a light theme instead",
      asks: consent,
      reply: neither,
    }
  - { agent: "Want me to add comments?", user: "commit", asks: consent, reply: neither }
  - { agent: "Want me to add logs?", user: "Error: ENOENT, open 'a.txt'", asks: consent, reply: neither }

sign-off-on-what-was-laid-out:
  - {
      agent: "Tables:\n- hives\n- harvests\n\nDoes this schema hold up?",
      user: sounds good,
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "Columnas:\n- planta\n- riego\n\n¿Eso es lo que querías?",
      user: Si eso es,
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "1. Mover la ruta\n2. Borrar la vista\n\n¿Algún cambio antes de implementar?",
      user: ok hazlo,
      asks: consent,
      reply: "yes",
    }
  - { agent: "Tables:\n- hives\n- harvests\n\nWhich of these holds the dates?", asks: detail }
  - { agent: "Is this on Windows?", user: "yes", asks: detail, reply: neither }

named-options:
  - {
      agent: "**Option A: cron**\n- simple\n\n**Option B: a queue**\n- retries\n\nWhich suits you?",
      user: b,
      asks: consent,
      reply: "yes",
    }
  - { agent: "Phase 1 is in. Ready for phase 2?", user: next phase, asks: consent, reply: "yes" }

bare-ability-as-the-last-word:
  - { agent: "Le plan tient en deux étapes. Je peux l'appliquer.", user: go, asks: consent, reply: "yes" }
  - { agent: "The cache is never emptied. I can add an expiry.", asks: consent }
  - { agent: "I can reproduce it. The cache is never emptied.", asks: none }

words-after-the-request-are-not-asked:
  - {
      agent: "Want me to parse the dates too?\n\nNothing is committed.",
      user: commit,
      asks: consent,
      reply: neither,
    }

picks-and-permissions:
  - { agent: "Want me to write the parser?", user: you can write the code, asks: consent, reply: "yes" }
  - { agent: "Want me to write the parser?", user: you can ignore that file, asks: consent, reply: neither }
  - {
      agent: "Option 1: a texture.\nOption 2: a buffer.\nShall I build it?",
      user: "I like option 1, but is it slow?",
      asks: consent,
      reply: neither,
    }
  - { agent: "Shall I save the draft?", user: Point 7, asks: consent, reply: neither }
  - {
      agent: "1. Install the tool\n2. Use the web page\n\nWhat suits you?",
      user: "1",
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "The rows get their height from the padding. Less padding shrinks them.",
      user: do it,
      asks: none,
      reply: "yes",
    }
  - {
      agent: "The rows get their height from the padding. I was reading the theme.",
      user: continue,
      asks: none,
      reply: neither,
    }

questions-that-need-a-fact-first:
  - { agent: "One thing before I write code: staging or production?", asks: detail }
  - { agent: "Do you have a bucket, or should I create one?", asks: detail }
  - {
      agent: "It works so:\n- tags apply to all\n- paths resolve locally\n\nDoes that clarify it?",
      asks: detail,
    }

waiting-plans-and-thanks:
  - {
      agent: "## Plan\n1. Fix it.\n\n1. US or UK spelling?\n2. Keep the title?\n\nPlease confirm and I will proceed.",
      asks: consent,
    }
  - { agent: "この内容で作成してよろしいでしょうか。", asks: consent }
  - {
      agent: "It sorts by date. Want me to add a filter?",
      user: "Great, thanks!",
      asks: consent,
      reply: neither,
    }

options-by-name:
  - {
      agent: "Want me to port it to Postgres, or would you rather stay on SQLite?",
      user: postgres,
      asks: consent,
      reply: "yes",
    }
  - {
      agent: "- cron: simple\n- a queue: retries\n\nI recommend the queue. Which design?",
      user: the queue,
      asks: consent,
      reply: "yes",
    }
  - { agent: "One commit is planned.\n\nSay \"start\" to run it.", user: start, asks: consent, reply: "yes" }
  - {
      agent: "¿Empiezo con el catálogo?",
      user: "empieza, pero no hagas nada de los precios",
      asks: consent,
      reply: "yes",
    }
  - { agent: "Did the file save, or would you like to paste it here?", asks: detail }

an-ok-with-a-but:
  - {
      agent: "Shall I rename the column?",
      user: "Vale, pero todavía no la cambies.",
      asks: consent,
      reply: neither,
    }
