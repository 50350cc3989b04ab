# The words of labs' documents. Patterns are regular expressions over whole words, in lower case, without
# punctuation or the unit.

# Words that are mended where a narrow cell has broken them, or one letter has slipped.
words: >-
  allowable allowed antenna antennas attenuation average averaged bandwidth beamforming burst cable calculated
  calculation chain chains channel channels compliance compliant conducted controlled cycle declared density
  description directional distance distances duty effective eirp electric emission equivalent erp estimated
  evaluated evaluation exclusion exemption exposure factor field frequencies frequency function gain general
  including isotropic level limit limits linear loss lower lowest magnetic margin maximum measured measurement
  minimum mode model modem modes modulation module nominal number numeric occupational operating operation output
  peak population power prediction produce product protocol radiated radio radios range ratio recommended
  reference reported required result results safe safety scaled scaling separation simultaneous standard strength
  target technology threshold thresholds tolerance total transmit transmitter tune tuned tuneup turn uncontrolled
  verdict

spellings:
  e i r p: eirp
  e r p: erp
  (tune|turn|tuned|tun|ture) ?up: tuneup
  (equivalent|effective) isotropic(ally)? radiated power: eirp
  effective radiated power: erp
  freq|fre|frequencies: frequency
  distances|dist: distance
  limits|limitation: limit
  thresholds: threshold
  results: result
  tol|tolerances: tolerance
  pwr|powers: power
  antenna|antennas: ant
  maximum|maximal: max
  minimum: min
  avg|averaged|averaging|av|ave: average
  meas: measured
  calc|cal: calculated
  pk: peak

translations:
  功率密度: power density
  频率|頻率: frequency
  功率: power
  增益: gain
  距离|距離: distance
  模式: mode
  限值: limit
  结果|結果: result
  占空比: duty

jurisdictions:
  FCC: fcc
  ISED: ic|ised|isedc|canada|rss
  EU: eu|ce
  AU: arpansa

# What a column holds. The first entry that fits is the heading's proposal.
#
#   words, unless  what the heading must and must not say
#   units          the units, or kinds of unit, that fit; "none" is a heading with no unit. Absent: any
#   is             what --column would say: a key, "ignore", or "claimed:CHECK.FIELD"
#   or             other readings, which the table's arithmetic may prove
#   ask            in place of "is": readings of equal standing. Where arithmetic does not choose, the user must
#   rank           among columns of names, the lowest names the transmitter
columns:
  # Intermediate figures, and sums over several transmitters.
  - {words: "erp ?20 ?cm|wavelength|λ|lambda|margin|aperture|size|diameter|height|drift|db[id] to|conversion|4 ?(π|pi)$", is: ignore}
  - {words: bandwidth|bw|spacing|offset|separation|tolerance|error|sqrt|root|rx|receive|downlink, units: [frequency], unless: "power|tx", is: ignore}
  - {words: "(sum|total|combined|simultaneous|σ).*(ratio|mpe|ter|result)|^sum$|^ter$", units: [none, "%"], unless: limit$, is: "total:any.ratio"}
  - {words: "sum|estimated|(total|combined|simultaneous).*(ratio|density|mpe)", unless: "(sum|total)( of)?( conducted| output)? power$", is: ignore}
  - {words: "^(notes?|remarks?|comments?)", is: ignore}
  - {words: setting|index|spectral|psd|uncertainty|average time|reference period|channel separation, is: ignore}

  # A limit on the power that a maker sets is a power.
  - {words: tuneup( power)? limit|upper (tuneup|tolerance) limit|tuneup upper limit, units: [power, none], unless: eirp|erp, is: power}

  # A lab's own results.
  - {words: pth|p th, units: [power, none], unless: "ratio|(p|power|erp|eirp) (pth|p th)", is: "claimed:exemption-sar.limit"}
  - {words: "limit|threshold|allowed|allowable|permissible|permitted|(according to|by|for|to meet) (mpe|pd|eirp|erp)", units: [dBi, dBd], is: "claimed:mpe.max_gain"}
  - {words: limit|threshold|reference level|requirement|allowed|allowable|smax|slimit, units: [power density], is: "claimed:mpe.limit"}
  - {words: limit|threshold|reference level, units: [electric field], unless: emission, is: "claimed:e-field.limit"}
  - {words: limit|threshold|reference level, units: [magnetic field], is: "claimed:h-field.limit"}
  - {words: limit, units: [specific absorption rate], is: "claimed:sar.limit"}
  - {words: "(operating|operation|transmission|transmit|communication|working|control|wireless|reading|read|effective) (distance|range)", unless: min|separation|user, is: ignore}
  - {words: recommended, units: [distance], ask: [separation, ignore]}
  - words: "limit|safe|safety|compliance|compliant|mpe|calculated|required|keep ?out|boundary|rmin|dmin"
    unless: test
    units: [distance]
    is: "claimed:mpe.min_distance"
    or: [separation]
  - {words: "(mpe|density|pd|s) (ratio|limit ratio)|(of|to) (the )?mpe( limit)?", units: [none, "%"], is: "claimed:mpe.ratio"}
  - {words: "(mpe|density|pd|s) over (mpe )?limit", units: [none, "%"], is: "claimed:mpe.ratio"}
  - {words: "ratio|fraction|(of|over) (the )?(limit|threshold|pth)", unless: duty|tuneup|gain, units: [none, "%"], is: "claimed:any.ratio"}
  - {words: "calculated.* threshold|threshold (calculation|calculated|result)", units: [none], is: "claimed:any.value", or: ["claimed:any.limit"]}
  - {words: limit|threshold|allowed|allowable|permissible|permitted|(exemption|exclusion) (power )?level, is: "claimed:any.limit"}
  - {units: [power density], words: measured|reported|evaluated, is: power_density, or: ["claimed:mpe.value"]}
  - {units: [power density], words: "calculated|result|predicted|prediction", is: "claimed:mpe.value"}
  - {units: [power density], is: "claimed:mpe.value", or: ["claimed:mpe.limit"]}
  - {words: density|pd, is: "claimed:mpe.value"}
  - {words: "10 ?g", units: [specific absorption rate], is: sar_10g}
  - {words: "1 ?g", units: [specific absorption rate], is: sar_1g}
  - {units: [specific absorption rate], ask: [sar_1g, sar_10g]}
  - {words: "^(1|10) ?g( extremity)? sar$|^sar (1|10) ?g$", units: [none], ask: ["claimed:any.limit", "sar_1g W/kg", "sar_10g W/kg"]}
  - {units: [dBuV/m, uV/m, mV/m], is: field_strength}
  # A magnetic field stands for the power only at the distance of a test site. Elsewhere it is an exposure.
  - {words: &test_site "(?<![0-9][ .,])(3|10|30|300) ?m", unless: measured|reported|evaluated, units: [dBuA/m], is: field_strength}
  - {words: *test_site, units: [dBuA/m], ask: [h_field, field_strength]}
  - {words: measured|reported|evaluated, units: [V/m], ask: [e_field, field_strength]}
  - {units: [V/m], is: "claimed:e-field.value"}
  - {words: measured|reported|evaluated, units: [magnetic field], is: h_field}
  - {units: [magnetic field], is: "claimed:h-field.value"}
  - {words: "power.* over .*distance|sqrt", is: "claimed:any.value"}
  - {words: result|answer|calculated|calculation|exclusion|verdict|value, unless: "power|eirp|erp|gain|frequency|distance|duty|tuneup|^value$", units: [none, power], is: "claimed:any.value"}
  - {words: "^mpe$", units: [none], is: "claimed:mpe.value"}

  # Inputs.
  - {words: "frequency (ch|channel)( no)?$", units: [none], is: name, rank: 6}
  - {words: "low|lower|lowest|start|min|from|f ?low|f ?min", units: [frequency], is: frequency_low}
  - {words: "high|higher|upper|highest|stop|end|max|to|f ?high|f ?max", units: [frequency], is: frequency_high}
  - {units: [frequency], is: frequency}
  - {words: frequency, unless: band|stability|number, units: [none], is: frequency}
  - {words: duty, unless: power|eirp|erp|correction, is: duty_cycle}
  - {words: loss|attenuation, unless: gain|power, units: [dB, none], is: cable_loss}
  - {words: "(beamforming|bf|array|mimo|combining|correlation) gain", units: [dB], unless: ant|directional|total, ask: [extra_gain, ignore]}
  - {words: gain, unless: "power (with|including|plus)|eirp|erp", units: [pure number, none], is: gain}
  - {units: [dBi, dBd], is: gain}
  - {words: ant, units: [linear], is: gain}
  - {words: "^g( ?(a|t|ant))?$", units: [linear, dB, none], is: gain}
  - {words: tuneup|tolerance|accuracy, units: [dB, "%"], unless: "power(?! tolerance)|eirp|erp", is: tune_up}
  - {words: "^(tuneup |power |manufacturing )?tolerance$|^tuneup range$|^tuneup power tolerance", is: tune_up}
  - {words: "^tuneup$", units: [none], is: tune_up}
  - {words: "(higher|greater|larger|max) (value )?of .*(eirp|erp)|max (p|power) e?i?rp$", units: [power], is: greater_power}
  - {words: "eirp (or |over )?erp|erp (or |over )?eirp", ask: [eirp, erp]}
  - {words: "conducted (power )?(or|over) e?i?rp|conducted e?i?rp|e?i?rp (or|over) conducted", ask: [power, eirp]}
  - {words: "eirp|^p ?(x )?g$", is: eirp}
  - {words: erp, is: erp}
  - {words: "radiated|trp|(with|including|plus) (ant )?gain", units: [power], ask: [eirp, erp]}
  - {words: field strength, units: [none], is: field_strength}
  - {words: power|conducted|output|tuneup|tolerance|pout|p|pmax|pt|ptx|pavg|target, units: [power], is: power}
  - {words: "power|pout|max tuneup|tuneup max", unless: supply|source|class|mode|type|rating|adapter|input|consumption, units: [none, dB], is: power}
  - {units: [power], words: "[a-z]{2,}.*", ask: [power, eirp]}
  - {words: "(measurement|measuring|measured) (distance|at)", units: [distance, none], is: measured_at}
  - {words: "ant spacing|ant to ant|between (the )?ant( and ant)?$", units: [distance, none], is: antenna_spacing}
  - {words: "^(ant separation( distance)?|spacing)$", units: [distance, none], ask: [separation, antenna_spacing]}
  - {words: "^(min )?(distance|separation|separation distance|[rd] ?[0-9]?)( [rd])?$", units: [distance], is: separation, or: ["claimed:mpe.min_distance"]}
  - {words: "distance|separation|^[rd]$", units: [distance, none], is: separation}
  - {words: "^(count|quantity|qty|copies|(number|no) of (radios|transmitters|copies|units|modules))$", is: count}
  - {words: "^(radio|radio (name|id|module)|module|chipset)$", is: radio}
  - {words: "^(device|product|eut|dut)( name| id)?$", is: device}
  - {words: "^model( name| no| number)?$", is: model}
  - {words: "^manufacturer$", is: manufacturer}
  - {words: "^(device )?category$", is: category}
  - {words: "^exposure( tier| environment)?$", is: exposure}
  - {words: "^body part$", is: body_part}
  - {words: "^reflection$", is: reflection}
  - {words: "^array$", is: array}

  # Names.
  - {words: "^(name|(transmitter|tx|source|mode)( name)?|rf source)$", is: name, rank: 1}
  - {words: mode|modes|function, is: name, rank: 2}
  - {words: protocol|technology|standard|service|system|radio type|^rf$|interface, is: name, rank: 3}
  - {words: band|bands, is: name, rank: 4}
  - {words: modulation, is: name, rank: 5}
  - {words: "^(ant|ant (type|no|name)|channel|ch|channel no|test channel|configuration|description|type|(test )?position)$", is: name, rank: 6}

# The units to try for a column that names none.
units:
  power: [dBm, mW, W]
  gain: [dBi, linear, dBd]
  frequency: [MHz, GHz, kHz]
  separation: [cm, mm, m]
  measured_at: [m, cm]
  tune_up: [dB]
  density: [mW/cm^2, W/m^2]

# What a heading may say besides.
with_tune_up: tuneup|(including|incl|with|plus) tolerance|tolerance max|max tolerance
without_tune_up: (without|excluding|excl|before|w over o|no) (the )?(tuneup|tolerance)
target: target|nominal|rated|declared
greatest: max|including|incl|with|plus|limit
surely_a_power: max|peak|tuneup|conducted|measured|rated|target|average|total|declared|nominal
conducted: conducted|terminal|port|connector|(to|into|at) (the )?ant
# A power that the duty cycle has acted on already, and one where the heading leaves that open.
time_averaged: time average|frame|source based|(with|including|incl|after) duty|duty( cycle| factor)? (corrected|adjusted|weighted)|(x|times|for) duty|sbta
perhaps_time_averaged: average|mean|pavg
burst: burst
# Two powers that differ in these words are two quantities. Otherwise they are one, given twice.
varieties: peak|average|mean|burst|rms|pep|worst
# Beside a higher figure, one that is called so is no contradiction.
lesser: min|typical|typ|nominal|measured
# A gain or a power that the cable's loss has acted on already.
after_loss: (with|including|incl|minus|less|after) (the )?(cable )?loss|(net|effective) (ant )?gain|(at|into|to) (the )?ant input|(into|delivered to) (the )?ant
one_chain: (ant|chain|port|tx) ?[0-9a-d]
per_chain: (per|each|single|one|over) (chain|port|ant|tx|stream|path|carrier|element|sector)
channel_first: ^(test )?(channel|ch)( no| number)? (over|and) frequency
occupational: occupational|controlled|workers?
reported: report|reported|scaled
reflection: reflections?
measured: measured
# A loss beside such a power is that of the test's own cable.
reading: reading|meter|analyzer|analyser
test: test
range: operating|operation|transmission|transmit|communication|working|control|wireless|reading|read|effective|antennas
correction: factor|correction
radiated: eirp|erp
peak: peak|pep
channel: channel|ch
# A column of figures that is not understood, and says one of these, is asked about.
may_raise: "chains?|ports?|radios?|transmitters?|streams?|nss|ntx|nant|mimo|elements?|sectors?|carriers?|modules?|units|tx|txs|\
  paths?|factors?|scaling|scale|multiplier|correction|offset|boost|amplifier|reflection|copies|qty|quantity|count|\
  (number|no|num|nr) (of )?ant|ant (number|count|qty|quantity)|^n$"

# A table with one of these headings is a standard's, or is of the lab's own equipment.
not_of_the_device: average mass|guideline|tissue|liquid|probe|target sar|dipole
allowed_power: ^max allowed( output| conducted)? power$

# Rows and cells.
not_a_transmitter: total|sum|notes?|remarks?|comments?|conclusion|result|verdict|simultaneous
total: total|sum|σ|simultaneous(ly)?
note: notes?|remarks?
outcomes:
  Pass: pass|passed|complies|complied|compliant|comply|compliance|compiles|conform|conforms|ok|exempt|exempted|合格
  Fail: fail|failed|fails|not compliant|non compliant|noncompliant|not exempt|不合格
safe_distances: safe|safety|compliance|boundary|boundaries
results: density|limit|threshold|mpe|pth|exclusion|exemption

# A column of Yes and No: where its heading says one of these, Yes or else No is a pass.
yes_passes: exclusion|excluded|exempt|exempted|exemption|compliance|compliant|complies|pass
no_passes: required|needed|necessary|^sar( test)?$
limb: limbs?|extremity|extremities|wrist
receiver: gps|gnss|glonass|rx|receiver|receive

# What a table's titles, notes and remarks may say of it. "with" and "without" name a key or a unit that it has.
warnings:
  - {words: "(per|each) (chain|port|stream)|[2-9] (tx |transmit )?chains|(module|radio|unit)s? x ?[2-9]", without: factor, says: there are several chains or copies}
  - {words: "(beamforming|array) gain( is| of)? [1-9][0-9 ]* ?db|dbi x ?[2-9]", without: factor, says: an array adds to the gain}
  - {words: "[1-9][0-9 ]* ?db (for |of |from )?(beamforming|array|mimo)", without: factor, says: an array adds to the gain}
  - {words: "(adds?|additional|extra) [0-9 ]+ ?db(?! (\\w+ ){0,2}(tune ?up|tolerance|loss|attenuation|margin))", without: factor, says: decibels are still to be added}
  - {words: "(not|without|excludes?) (\\w+ ){0,6}(tune ?up|tolerance)|plus [0-9 ]+ ?db (tune ?up|tolerance)", without: tune_up, says: a tolerance is still to be added}
  - {words: "(is|are|given|stated) (in )?dbd", without: dBd, says: the gain is in dBd}
  - {words: "^erp$|(is|are) (an? |the )?erp", without: erp, says: a power is an ERP}
  - {words: "(is|are) (an? |the )?erp|^erp$", with: eirp, without: erp, says: a power is an ERP}
  - {words: "(includes?|included|including|corrected|averaged)( \\w+){0,3} duty|duty( \\w+){0,4} included", with: duty_cycle, says: the power has the duty cycle in it already}
  - {words: "loss( \\w+){0,5} (offset|included|compensated)|(includes?|including)( \\w+){0,2} loss(es)?", with: cable_loss, says: the power has the loss in it already}

# Sentences. One that says "unsure" gives its value only where the table's arithmetic bears it out.
unsure: "if|when|where|unless|shall|must|should|may|exceeds?|exceeding|less|greater|more|least|up to|within|below|above|\
  allow(ed|able)?|permitted|permissible|limit|threshold|dipole gain|wave dipole|example|assum\\w+|required|safe|calculated"
condition: if|when|than|equal to
proviso: if|when|unless|except|other
together: simultaneous(ly)?|concurrent(ly)?|(at )?(the )?same time|together|co ?locat\w+
every_row: (all|both)( the| of the| (two|three|four))? (modes|bands|channels|antennas|ants?|chains|rows)
never: can ?not|can t|could not|does ?n[o ]t|do ?n[o ]t|will not|never|unable to|not (support|capable|able)\w*|no simultaneous

# The rules' quantities that a lab's result may be, besides the figures of the checks.
witnesses: [far_field_density, eirp, erp, power]
# Derived figures that labs print as a check's value or limit.
printed_as: {unrounded: value, max_power: limit}
# Where a table does not state these, its arithmetic is tried at the usual ones. They never enter a device.
usual:
  separation: [20 cm, 5 mm]
  measured_at: [3 m, 10 m, 1 m]
  frequency: [2450 MHz]
