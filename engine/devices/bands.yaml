# Named bands, and the ranges in which a user device sends in them.
#
# source    PRIMARY: read in the regulation's own text. SECONDARY: seen only in another document. RECALLED: unconfirmed.
#           No 3GPP, IEEE or ETSI text was read.
# spellings Regular expressions for a name, prepared as vocabulary.yaml says.
# beside    More of them, which count only where the name also has the band's technology.
# admits    What a declared frequency may be without a caution, where that is more than the range. It gives no frequency.
# kind      For rule files, where it does not follow from the technology.
# general   It gives way to a band inside it that the name has too.

cellular:
  source: SECONDARY
  seen_in: Quectel RM520N-GL hardware design, tables 47 and 48
  # In these, NUMBER is the band's number and ROMAN its numeral.
  technologies:
    LTE:
      name: LTE NUMBER
      beside: ['(band|b|lte|fdd|tdd) 0?NUMBER', band ROMAN]
    NR:
      name: nNUMBER
      spellings: ['(5 g )?(band )?n NUMBER']
      beside: ['(band|b|nr) NUMBER']
    UMTS:
      name: UMTS ROMAN
      beside: ['(band|b|umts|w ?cdma|hs[du]?pa|fdd) (NUMBER|ROMAN)']
  # The Wi-Fi bands have numbers up to this one. Above it, "Band 12" alone is cellular.
  unmistakable_above: 8
  # In a table these are widths of 802.11n as readily as bands.
  doubtful: [n 20, n 40]
  numbers:
    1: {range: 1920-1980 MHz, in: [LTE, NR, UMTS], roman: I}
    2: {range: 1850-1910 MHz, in: [LTE, NR, UMTS], roman: II}
    3: {range: 1710-1785 MHz, in: [LTE, NR]}
    4: {range: 1710-1755 MHz, in: [LTE, UMTS], roman: IV}
    5: {range: 824-849 MHz, in: [LTE, NR, UMTS], roman: V}
    7: {range: 2500-2570 MHz, in: [LTE, NR]}
    8: {range: 880-915 MHz, in: [LTE, NR, UMTS], roman: VIII}
    12: {range: 699-716 MHz, in: [LTE, NR]}
    13: {range: 777-787 MHz, in: [LTE, NR]}
    14: {range: 788-798 MHz, in: [LTE, NR]}
    17: {range: 704-716 MHz, in: [LTE]}
    18: {range: 815-830 MHz, in: [LTE, NR]}
    19: {range: 830-845 MHz, in: [LTE]}
    20: {range: 832-862 MHz, in: [LTE, NR]}
    25: {range: 1850-1915 MHz, in: [LTE, NR]}
    26: {range: 814-849 MHz, in: [LTE, NR]}
    28: {range: 703-748 MHz, in: [LTE, NR]}
    30: {range: 2305-2315 MHz, in: [LTE, NR]}
    34: {range: 2010-2025 MHz, in: [LTE, NR]}
    38: {range: 2570-2620 MHz, in: [LTE, NR]}
    39: {range: 1880-1920 MHz, in: [LTE, NR]}
    40: {range: 2300-2400 MHz, in: [LTE, NR]}
    41: {range: 2496-2690 MHz, in: [LTE, NR]}
    42: {range: 3400-3600 MHz, in: [LTE]}
    43: {range: 3600-3800 MHz, in: [LTE]}
    46: {range: 5150-5925 MHz, in: [LTE, NR]}
    48: {range: 3550-3700 MHz, in: [LTE, NR]}
    66: {range: 1710-1780 MHz, in: [LTE, NR]}
    70: {range: 1695-1710 MHz, in: [LTE, NR]}
    71: {range: 663-698 MHz, in: [LTE, NR]}
    77: {range: 3300-4200 MHz, in: [NR]}
    78: {range: 3300-3800 MHz, in: [NR]}
    79: {range: 4400-5000 MHz, in: [NR]}
    85: {range: 698-716 MHz, in: [LTE, NR]}
    257: {range: 26500-29500 MHz, in: [NR], seen_in: 5gmmwave.com and srsRAN}
    258: {range: 24250-27500 MHz, in: [NR], seen_in: 5gmmwave.com and srsRAN}
    259: {range: 39500-43500 MHz, in: [NR], seen_in: 5gmmwave.com}
    260: {range: 37000-40000 MHz, in: [NR], seen_in: 5gmmwave.com and srsRAN}
    261: {range: 27500-28350 MHz, in: [NR], seen_in: 5gmmwave.com and srsRAN}

# Each set gives its keys to all of its bands.
sets:
  - technology: GSM
    source: SECONDARY
    seen_in: Quectel RM520N-GL hardware design, tables 47 and 48
    bands:
      GSM 850: {range: 824-849 MHz, beside: ['850( mhz)?']}
      GSM 900: {range: 880-915 MHz, beside: ['900( mhz)?']}
      GSM 1800: {range: 1710-1785 MHz, admits: 1710-1800 MHz, beside: ['1800( mhz)?']}
      GSM 1900: {range: 1850-1910 MHz, beside: ['1900( mhz)?']}

  # Labs count the 5 GHz bands from 1 to 4, so that their "Band 4" is U-NII-3. Their "Band 3" may be U-NII-2C or -3.
  - technology: Wi-Fi
    source: PRIMARY
    seen_in: 47 CFR 15.407(a); the names of U-NII bands come from other documents
    bands:
      U-NII-1:
        range: 5150-5250 MHz
        spellings: ['u ?nii (1|i)', '5 g(hz)? (band|b) (1|i)']
        beside: ['(band|b) (1|i)', '5\.2 g(hz)?']
      U-NII-2A:
        range: 5250-5350 MHz
        spellings: ['u ?nii (2|ii) a', '5 g(hz)? (band|b) (2|ii)( a)?(?! c)']
        beside: ['(band|b) (2|ii)( a)?(?! c)', '5\.3 g(hz)?']
      U-NII-2C:
        range: 5470-5725 MHz
        spellings: ['u ?nii (2|ii) (c|e|ext|extended)', '5 g(hz)? (band|b) (2|ii) c']
        beside: ['(band|b) (2|ii) c', '5\.[56] g(hz)?']
      U-NII-3:
        range: 5725-5850 MHz
        admits: 5690-5850 MHz  # wide channels straddle the lower edge
        spellings: ['u ?nii (3|iii)', '5 g(hz)? (band|b) (4|iv)']
        beside: ['(?<!nii )(band|b) (4|iv)', '5\.8 g(hz)?']
      U-NII-4: {range: 5850-5895 MHz, admits: 5725-5925 MHz, spellings: ['u ?nii 4']}
      U-NII-5: {range: 5925-6425 MHz, spellings: ['u ?nii (band )?5(?! g)']}
      U-NII-6: {range: 6425-6525 MHz, spellings: ['u ?nii (band )?6(?! g)']}
      U-NII-7: {range: 6525-6875 MHz, spellings: ['u ?nii (band )?7']}
      U-NII-8: {range: 6875-7125 MHz, spellings: ['u ?nii (band )?8']}
      Wi-Fi 5 GHz:
        range: 5150-5350 MHz; 5470-5895 MHz
        admits: 5000-5925 MHz
        general: true
        spellings: ['(802\.)?11 a( / (n|a[cx]))*(?! /)', '5 g(hz)? (band|b) (3|iii)', 'u ?nii band (4|iv)']
        beside: ['5(\.0)? g(hz)?', '(band|b) (3|iii)']
      Wi-Fi 6 GHz: {range: 5925-7125 MHz, general: true, beside: ['6 g(hz)?']}

  - source: SECONDARY
    seen_in: a public FCC filing
    admits: 2400-2483.5 MHz
    bands:
      Wi-Fi 2.4 GHz:
        technology: Wi-Fi
        range: 2412-2462 MHz
        remark: These are the US channels. For channels 12 to 14, give the frequency.
        spellings: ['(802\.)?11 [bg]( / ([bgn]|ax))*(?! /)']
        beside: ['2\.45?( g| ghz)?']
      Bluetooth:
        technology: Bluetooth
        range: 2402-2480 MHz
        kind: hopping
        general: true
        spellings: [bluetooth, bt, bdr, edr]
      BLE:
        technology: Bluetooth
        range: 2402-2480 MHz
        spellings: [ble, 'bt ?le', bluetooth (le|low energy), 'le [12] m', le (125|500) k]
      Zigbee 2.4 GHz:
        technology: Zigbee
        range: 2405-2480 MHz
        seen_in: the documentation of nrf52840-hal
        beside: ['2\.45?( g| ghz)?']
      NFC: {technology: NFC, range: 13.56 MHz, admits: 13.553-13.567 MHz, spellings: [nfc]}

  - source: PRIMARY
    seen_in: 47 CFR 15.247
    bands:
      2.4 GHz: {range: 2400-2483.5 MHz, general: true, spellings: ['2\.4 g(hz)?']}

  - technology: LoRa
    source: SECONDARY
    seen_in: LoRaMac-node
    bands:
      LoRaWAN EU868: {range: 863-870 MHz, spellings: [eu 868]}
      LoRaWAN US915: {range: 902.3-914.9 MHz, admits: 902-928 MHz, spellings: [us 915]}
      LoRaWAN AU915: {range: 915.2-927.8 MHz, admits: 915-928 MHz, spellings: [au 915]}
      # The other three lie inside the first.
      LoRaWAN AS923-1: {range: 915-928 MHz, spellings: ['as 923( 1)?(?! [234])']}
      LoRaWAN AS923-2: {range: 920-923 MHz, spellings: [as 923 2]}
      LoRaWAN AS923-3: {range: 915-921 MHz, spellings: [as 923 3]}
      LoRaWAN AS923-4: {range: 917-920 MHz, spellings: [as 923 4]}

  - technology: DECT
    source: SECONDARY
    bands:
      DECT Europe: {range: 1880-1900 MHz, seen_in: the scope of EN 301 406, beside: [europe, eu]}
      DECT US: {range: 1920-1930 MHz, seen_in: a Panasonic manual, beside: ['usa?']}

  - technology: UWB
    source: SECONDARY, weak
    seen_in: public source code; the edges are derived from the centre and the width
    bands:
      UWB channel 5: {range: 6240.0-6739.2 MHz, beside: [(uwb|ch|channel) 5]}
      UWB channel 9: {range: 7737.6-8236.8 MHz, beside: [(uwb|ch|channel) 9]}
