// The numbers by which the modules of pyrcc and rcc name languages and countries. Each table lists
// the codes in the order of their numbers, as `QLocale` gives them in Qt 5.15 and 6.12. A dash is a
// number without one.

const LANGUAGES_5 = `
  - - - om aa af sq am ar hy as - az ba eu bn dz - - br bg my be km ca zh co hr cs da nl en eo
  et fo - fi fr fy gd gl ka de el kl gn gu ha he hi hu is id ia - iu - ga it ja jv kn ks kk rw
  ky ko ku rn lo la lv ln lt mk mg ms ml mt mi mr - mn - ne nb oc or ps fa pl pt pa qu rm ro ru
  - sg sa sr os st tn sn sd si ss sk sl so es su sw sv sc tg ta tt te th bo ti to ts tr tk - ug
  uk ur uz vi vo cy wo xh yi yo - zu nn bs dv gv kw ak kok gaa ig kam syr byn gez - sid cch tig
  kaj fur ve ee wal haw kcg ny fil gsw ii kpe nds nr nso se trv guz dav ff ki saq seh nd rof shi
  kab nyn bez vun bm ebu chr mfe kde lag lg bem kea mer kln naq jmc ksh mas xog luy asa teo ssy
  khq rwk luo cgg tzm ses ksb brx - - ce cu cv - - - - - - - - - lu lb nv - - - wa agq bas dje
  dua dyo ewo ksf mgh mua nmg nus sah sbp - twq vai wae yav - ast jgo kkj mgo nnh an - - - - - -
  - - - - - - - doi - - - - - - - - - - - - - - mni - - - - - - - - - - - - - sat - - - - blt -
  - bss lkt zgh arn ckb dsb hsb ken moh nqo prg quc sma smj smn sms wbp - - - - - - - - - - mai
  - - - - - - mzn - - lrc - - - - - - - yue osa - io jbo scn sdh bgn ceb myv cic mus szl pcm`;

const COUNTRIES_5 = `
  - AF AL DZ AS AD AO AI - AG AR AM AW AU AT AZ BS BH BD BB BY BE BZ BJ BM BT BO BA BW - BR IO
  BN BG BF BI KH CM CA CV KY CF TD CL CN CX CC CO KM CD CG CK CR CI HR CU CY CZ DK DJ DM DO TL
  EC EG SV GQ ER EE ET FK FO FJ FI FR GG GF PF - GA GM GE DE GH GI GR GL GD GP GU GT GN GW GY HT
  - HN HK HU IS IN ID IR IQ IE IL IT JM JP JO KZ KE KI KP KR KW KG LA LV LB LS LR LY LI LT LU MO
  MK MG MW MY MV ML MT MH MQ MR MU YT MX FM MD MC MN MS MA MZ MM NA NR NP NL CW NC NZ NI NE NG
  NU NF MP NO OM PK PW PS PA PG PY PE PH PN PL PT PR QA RE RO RU RW KN LC VC WS SM ST SA SN SC
  SL SG SK SI SB SO ZA - ES LK SH PM SD SR SJ SZ SE CH SY TW TJ TZ TH TG TK TO TT TN TR TM TC TV
  UG UA AE GB US UM UY UZ VU VA VE VN VG VI WF EH YE IC ZM ZW - ME RS BL MF 419 - AX DG EA IM JE
  - SS BQ SX XK - - 001 150`;

const LANGUAGES_6 = `
  - - ab aa af agq ak akk bss sq ase am egy grc ar an arc hy as ast asa cch av ae ay az ksf ban
  bm bax bn bas ba eu bbc be bem bez bho bi byn brx bs br bug bg my yue ca ceb tzm ckb ccp ch ce
  chr cic cgg zh cu cv ksh cop kw co cr hr cs da dv doi dua nl dz ebu en myv eo et ee ewo fo fj
  fil fi fr fur ff gd gaa gl lg gez ka de got el gn gu guz ht ha haw he hz hi ho hu is io ig smn
  id inh ia ie iu ik ga it ja jv kaj dyo kea kab kkj kl kln kam kn kr ks kk ken km quc ki rw kv
  kg kok ko kfo ses khq kpe kj ku nmg ky lkt lag lo la lv lez li ln lzh lt jbo dsb nds lu smj
  luo lb luy mk jmc mai mgh kde mg ml ms mt man mni gv mi arn mr mh mas mzn men mer mgo moh mn
  mfe mua mus naq na nv ng ne new nnh jgo pcm nqo lrc se nso nd nb nn nus ny nyn oc or oj sga
  non peo om osa os pal pau pi pap ps fa phn pl pt prg pa qu ro rm rof rn ru rwk ssy sah saq sm
  sg sbp sa sat sc saz seh sr ksb sn ii scn sid szl sd si sms sk sl xog so sdh sma st nr es zgh
  su sw ss sv gsw syr shi ty blt dav tg ta trv twq tt te teo th bo tig ti tkl tpi to ts tn tr tk
  tvl kcg uga uk hsb ur ug uz vai ve vi vo vun wa wae wbp cy bgn fy wal wo xh yav yi yo dje za
  zu kgp yrl bgc frr raj mdf tok pis ann bal lij rhg trw blo xnr vec kxv kaa csw lld shn`;

const COUNTRIES_6 = `
  - AF AX AL DZ AS AD AO AI AQ AG AR AM AW AC AU AT AZ BS BH BD BB BY BE BZ BJ BM BT BO BA BW BV
  BR IO VG BN BG BF BI KH CM CA IC CV BQ KY CF EA TD CL CN CX CP CC CO KM CG CD CK CR HR CU CW
  CY CZ DK DG DJ DM DO EC EG SV GQ ER EE SZ ET 150 EU FK FO FJ FI FR GF PF TF GA GM GE DE GH GI
  GR GL GD GP GU GT GG GW GN GY HT HM HN HK HU IS IN ID IR IQ IE IM IL IT CI JM JP JE JO KZ KE
  KI XK KW KG LA 419 LV LB LS LR LY LI LT LU MO MK MG MW MY MV ML MT MH MQ MR MU YT MX FM MD MC
  MN ME MS MA MZ MM NA NR NP NL NC NZ NI NG NE NU NF MP KP NO OM QO PK PW PS PA PG PY PE PH PN
  PL PT PR QA RE RO RU RW BL SH KN LC MF PM VC WS SM ST SA SN RS SC SL SG SX SK SI SB SO ZA GS
  KR SS ES LK SD SR SJ SE CH SY TW TJ TZ TH TL TG TK TO TT TA TN TR TM TC TV UG UA AE GB UM US
  VI UY UZ VU VA VE VN WF EH 001 YE ZM ZW`;

/**
 * The `lang` of a .qrc file for these numbers, as in `de` or `de_CH`. It is empty for the file of all
 * languages, and missing for a number that we do not know. Qt 4 has the numbers of Qt 5.
 */
export function languageOf(language: number, country: number, qt: number): string | undefined {
  if (language <= 1) return "";
  const [languages, countries] = (qt < 6 ? [LANGUAGES_5, COUNTRIES_5] : [LANGUAGES_6, COUNTRIES_6])
    .map((table) => table.trim().split(/\s+/));
  const codes = [languages[language], ...country === 0 ? [] : [countries[country]]];
  return codes.every((code) => code && code !== "-") ? codes.join("_") : undefined;
}
