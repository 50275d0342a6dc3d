<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="fi">
<context>
<name>GaussLambert</name>
<message>
  <source>Estonia</source>
  <translation>Viro</translation>
</message>
<message>
  <source>Finland</source>
  <translation>Suomi</translation>
</message>
<message>
  <source>Europe</source>
  <translation>Eurooppa</translation>
</message>
<message>
  <source>Coordinates must be numbers, or arrays of one shape: {cause}</source>
  <translation>Koordinaattien on oltava lukuja tai samanmuotoisia taulukoita: {cause}</translation>
</message>
<message>
  <source>There is no system named '{name}'. Try one of: {names}.</source>
  <translation>Järjestelmää '{name}' ei ole. Kokeile jotakin näistä: {names}.</translation>
</message>
<message>
  <source>They look like degrees, not metres: choose a geographic source, such as WGS84.</source>
  <translation>Luvut näyttävät asteilta eivätkä metreiltä: valitse maantieteellinen lähtöjärjestelmä, kuten WGS84.</translation>
</message>
<message>
  <source>They look like metres, not degrees.</source>
  <translation>Luvut näyttävät metreiltä eivätkä asteilta.</translation>
</message>
<message>
  <source>They seem to lack the 200 km offset: try {names}.</source>
  <translation>Luvuista näyttää puuttuvan 200 km:n lisäys. Kokeile: {names}.</translation>
</message>
<message>
  <source>They seem to carry the 200 km offset: try {names}.</source>
  <translation>Luvuissa näyttää olevan 200 km:n lisäys. Kokeile: {names}.</translation>
</message>
<message>
  <source>Systems that fit these numbers: {names}.</source>
  <translation>Näihin lukuihin sopivat järjestelmät: {names}.</translation>
</message>
<message>
  <source>The easting starts with the zone number {given}, which is not this system's.</source>
  <translation>Itäkoordinaatti alkaa kaistanumerolla {given}, joka ei kuulu tähän järjestelmään.</translation>
</message>
<message>
  <source>The zone number is missing: eastings in {system} start with {zone}, as in {example}.</source>
  <translation>Kaistanumero puuttuu: järjestelmän {system} itäkoordinaatit alkavat luvulla {zone}, esimerkiksi {example}.</translation>
</message>
<message>
  <source>Read as {system}, the coordinates lie outside {area}: north {north}, east {east}, for example.</source>
  <translation>Järjestelmässä {system} luettuina koordinaatit ovat alueen ({area}) ulkopuolella, esimerkiksi pohjoinen {north}, itä {east}.</translation>
</message>
<message>
  <source>They lie in {country}. Is the target the right one?</source>
  <translation>Ne ovat toisessa maassa ({country}). Onko kohdejärjestelmä oikea?</translation>
</message>
<message>
  <source>With the axes swapped they lie at {place}.</source>
  <translation>Akselit vaihdettuina ne osuvat kohtaan {place}.</translation>
</message>
<message>
  <source>{system} with swapped axes</source>
  <translation>{system}, akselit vaihdettuina</translation>
</message>
<message>
  <source>{percent} % of the points lie in {country}, around {place}.</source>
  <translation>{country}: {percent} % pisteistä on tässä maassa, suunnilleen kohdassa {place}.</translation>
</message>
<message>
  <source>The points lie just outside {country}, around {place}.</source>
  <translation>{country}: pisteet ovat hieman tämän maan ulkopuolella, suunnilleen kohdassa {place}.</translation>
</message>
<message>
  <source>The axes are swapped: the first coordinate is the northing.</source>
  <translation>Akselit ovat vaihtuneet: ensimmäinen koordinaatti on pohjoiskoordinaatti.</translation>
</message>
<message>
  <source>That is far from the zone's meridian.</source>
  <translation>Paikka on kaukana kaistan keskimeridiaanista.</translation>
</message>
<message>
  <source>The nearest is {km} km from the given place.</source>
  <translation>Lähin piste on {km} km:n päässä annetusta paikasta.</translation>
</message>
<message>
  <source>The numbers can't separate it from: {names}.</source>
  <translation>Lukujen perusteella sitä ei voi erottaa näistä: {names}.</translation>
</message>
<message>
  <source>A range must rise by a positive step, but one goes from {start} to {stop} by {step}.</source>
  <translation>Välin on oltava nouseva ja askeleen positiivinen, mutta nyt alku on {start}, loppu {stop} ja askel {step}.</translation>
</message>
<message>
  <source>The table would have over {most} rows. Choose larger steps.</source>
  <translation>Taulukkoon tulisi yli {most} riviä. Valitse suuremmat askeleet.</translation>
</message>
<message>
  <source>The town table gives only latitudes, and the scale of {system} depends on the longitude. Choose L-EST97 or a Gauss-Lambert system.</source>
  <translation>Kaupunkitaulukossa on vain leveysasteet, ja järjestelmän {system} mittakaava riippuu pituusasteesta. Valitse L-EST97 tai jokin Gauss-Lambert-järjestelmä.</translation>
</message>
<message>
  <source>Too few control points: the model '{model}' needs at least {needed}, and there are {count}.</source>
  <translation>Liian vähän vastinpisteitä: malli '{model}' vaatii vähintään {needed}, ja niitä on {count}.</translation>
</message>
<message>
  <source>The control points {one} and {other} are duplicates: they are at one place. Remove one.</source>
  <translation>Vastinpisteet {one} ja {other} ovat samassa paikassa. Poista toinen.</translation>
</message>
<message>
  <source>The control points are collinear, so '{model}' is not determined across their line. Add a point off the line, or choose 'similarity'.</source>
  <translation>Vastinpisteet ovat samalla suoralla, joten malli '{model}' ei määräydy suoran poikkisuunnassa. Lisää piste suoran ulkopuolelta tai valitse 'similarity'.</translation>
</message>
<message>
  <source>A control point has a coordinate that is not a finite number.</source>
  <translation>Jonkin vastinpisteen koordinaatti ei ole äärellinen luku.</translation>
</message>
<message>
  <source>Heights from {source} to {target} by {model} ({file}), {accuracy} m</source>
  <translation>Korkeusmuunnos {source} → {target} mallilla {model} ({file}), {accuracy} m</translation>
</message>
<message>
  <source>a point lies where the height model {model} has no coverage</source>
  <translation>piste on korkeusmuunnosmallin {model} kattaman alueen ulkopuolella</translation>
</message>
<message>
  <source>There is no height system named '{name}'. Choose one of: {names}.</source>
  <translation>Korkeusjärjestelmää '{name}' ei ole. Valitse jokin näistä: {names}.</translation>
</message>
<message>
  <source>A change of height needs both height systems, but one is '{name}' and the other 'unchanged'. Choose both, or leave both unchanged.</source>
  <translation>Korkeusmuunnokseen tarvitaan molemmat korkeusjärjestelmät, mutta toinen on '{name}' ja toinen 'unchanged'. Valitse molemmat tai jätä molemmat ennalleen.</translation>
</message>
<message>
  <source>Ellipsoidal heights need a geoid: pass read_geoid.</source>
  <translation>Ellipsoidikorkeuksiin tarvitaan geoidi: anna read_geoid.</translation>
</message>
<message>
  <source>Several columns could be the coordinates. If '{first}' and '{second}' are not, name them (NORTH_COLUMN and EAST_COLUMN).</source>
  <translation>Useampi sarake sopisi koordinaateiksi. Jos '{first}' ja '{second}' eivät ole oikeat sarakkeet, anna oikeat (NORTH_COLUMN ja EAST_COLUMN).</translation>
</message>
<message>
  <source>Line {line} is above the header, so it is taken as a title. If it is a point, move it below.</source>
  <translation>Rivi {line} on sarakeotsikoiden yläpuolella, joten se tulkitaan alkutekstiksi. Jos se on piste, siirrä se otsikoiden alle.</translation>
</message>
<message>
  <source>On line {line}, '{value}' in the column '{column}' is not a coordinate. If the coordinates are in other columns, name them (NORTH_COLUMN and EAST_COLUMN).</source>
  <translation>Rivillä {line} sarakkeen '{column}' arvo '{value}' ei ole koordinaatti. Jos koordinaatit ovat muissa sarakkeissa, anna ne (NORTH_COLUMN ja EAST_COLUMN).</translation>
</message>
<message>
  <source>On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or between thousands. Save the list with semicolons or, if the numbers are whole as they stand, name the separator (SEPARATOR).</source>
  <translation>Rivillä {line} erotin näyttää esiintyvän myös lukujen sisällä desimaalipilkkuna tai tuhaterottimena. Tallenna luettelo puolipistein eroteltuna. Jos erotinta ei ole lukujen sisällä, valitse erotin (SEPARATOR).</translation>
</message>
<message>
  <source>In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).</source>
  <translation>Luvussa '{value}' merkki voi olla desimaali- tai tuhaterotin. Valitse desimaalierotin (DECIMAL).</translation>
</message>
<message>
  <source>The list has a header, but no rows with coordinates.</source>
  <translation>Luettelossa on sarakeotsikot mutta ei koordinaattirivejä.</translation>
</message>
<message>
  <source>'{column}' can't be both a coordinate and the height.</source>
  <translation>'{column}' ei voi olla sekä koordinaatti että korkeus.</translation>
</message>
<message>
  <source>NORTH_COLUMN and EAST_COLUMN name the same column.</source>
  <translation>NORTH_COLUMN ja EAST_COLUMN tarkoittavat samaa saraketta.</translation>
</message>
<message>
  <source>Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by the national habit that X is north and comes first. If it is not, name the right column (NORTH_COLUMN).</source>
  <translation>Akselit eivät selviä lukujen suuruudesta eivätkä sarakeotsikoista. Sarake '{column}' tulkitaan pohjoiskoordinaatiksi, koska kansallisen käytännön mukaan X osoittaa pohjoiseen ja on ensin. Jos näin ei ole, anna oikea sarake (NORTH_COLUMN).</translation>
</message>
<message>
  <source>By its magnitudes '{column}' is north, against its label.</source>
  <translation>Lukujen suuruuden perusteella sarake '{column}' on otsikostaan huolimatta pohjoiskoordinaatti.</translation>
</message>
<message>
  <source>The list has no column '{name}'. It has: {names}.</source>
  <translation>Luettelossa ei ole saraketta '{name}'. Sarakkeet ovat: {names}.</translation>
</message>
<message>
  <source>There is no encoding named '{name}'. Try utf-8, utf-16, cp1257 or cp1252.</source>
  <translation>Merkistöä '{name}' ei ole. Kokeile merkistöä utf-8, utf-16, cp1257 tai cp1252.</translation>
</message>
<message>
  <source>Line {line} has a NUL character, so the file may be damaged. Remove it.</source>
  <translation>Rivillä {line} on NUL-merkki, joten tiedosto voi olla vioittunut. Poista merkki.</translation>
</message>
<message>
  <source>{path} is not text, CSV or xlsx. If it is an old .xls workbook, save it as xlsx or CSV.</source>
  <translation>{path} ei ole teksti-, CSV- eikä xlsx-tiedosto. Jos se on vanha .xls-työkirja, tallenna se xlsx- tai CSV-muotoon.</translation>
</message>
<message>
  <source>Line {line} has a letter that is not in UTF-8, as the rest of the file is. Correct it, or name the encoding (ENCODING).</source>
  <translation>Rivillä {line} on merkki, joka ei ole UTF-8-muodossa kuten muu tiedosto. Korjaa se tai anna merkistö (ENCODING).</translation>
</message>
<message>
  <source>the line is a comment</source>
  <translation>rivi on kommentti</translation>
</message>
<message>
  <source>the row is a total, not a point</source>
  <translation>rivi on summarivi eikä piste</translation>
</message>
<message>
  <source>both coordinates are 0, which often means that they are unknown</source>
  <translation>molemmat koordinaatit ovat 0, mikä tarkoittaa usein, ettei niitä tiedetä</translation>
</message>
<message>
  <source>the row is empty</source>
  <translation>rivi on tyhjä</translation>
</message>
<message>
  <source>'{column}' is empty</source>
  <translation>'{column}' on tyhjä</translation>
</message>
<message>
  <source>'{text}' is in the column of the other axis</source>
  <translation>'{text}' on toisen akselin sarakkeessa</translation>
</message>
<message>
  <source>the row has too few cells to tell which is which</source>
  <translation>rivillä on liian vähän soluja, jotta sarakkeet voisi tunnistaa</translation>
</message>
<message>
  <source>Line {line} is a second header, with the axes swapped. Split the list there.</source>
  <translation>Rivi {line} on toinen otsikkorivi, jossa akselit ovat vaihtaneet paikkaa. Jaa luettelo siitä kohdasta.</translation>
</message>
<message>
  <source>The workbook has no sheet '{name}'. It has: {names}.</source>
  <translation>Työkirjassa ei ole taulukkoa '{name}'. Taulukot ovat: {names}.</translation>
</message>
<message>
  <source>Only one of the workbook's sheets is read. Choose another with SHEET: {names}.</source>
  <translation>Työkirjan taulukoista luetaan vain yksi. Toisen voit valita parametrilla SHEET: {names}.</translation>
</message>
<message>
  <source>The encoding {encoding} is a guess. If letters look wrong, name the right one (ENCODING).</source>
  <translation>Merkistö {encoding} on arvaus. Jos kirjaimet näkyvät väärin, anna oikea merkistö (ENCODING).</translation>
</message>
<message>
  <source>{path} is empty.</source>
  <translation>{path} on tyhjä.</translation>
</message>
<message>
  <source>No rows are left after the title lines (TITLE_LINES).</source>
  <translation>Alkutekstin rivien (TITLE_LINES) jälkeen ei jää yhtään riviä.</translation>
</message>
<message>
  <source>The columns {names} are not in the list, or hold no coordinates.</source>
  <translation>Sarakkeita {names} ei ole luettelossa, tai niissä ei ole koordinaatteja.</translation>
</message>
<message>
  <source>No two columns of {path} hold coordinates of {system}. Check the source system, and that the separator doesn't occur inside the numbers.</source>
  <translation>Tiedostossa {path} ei ole kahta saraketta, joissa olisi järjestelmän {system} koordinaatteja. Tarkista lähtöjärjestelmä ja se, ettei erotin esiinny lukujen sisällä.</translation>
</message>
<message>
  <source>none</source>
  <translation>ei ole</translation>
</message>
<message>
  <source>Sheet</source>
  <translation>Taulukko</translation>
</message>
<message>
  <source>Encoding</source>
  <translation>Merkistö</translation>
</message>
<message>
  <source>Line ends</source>
  <translation>Rivinvaihdot</translation>
</message>
<message>
  <source>Separator</source>
  <translation>Erotin</translation>
</message>
<message>
  <source>Decimal mark</source>
  <translation>Desimaalierotin</translation>
</message>
<message>
  <source>comma</source>
  <translation>pilkku</translation>
</message>
<message>
  <source>point</source>
  <translation>piste</translation>
</message>
<message>
  <source>Title lines</source>
  <translation>Alkutekstin rivit</translation>
</message>
<message>
  <source>Header</source>
  <translation>Sarakeotsikot</translation>
</message>
<message>
  <source>line {line}</source>
  <translation>rivi {line}</translation>
</message>
<message>
  <source>North</source>
  <translation>Pohjoinen</translation>
</message>
<message>
  <source>East</source>
  <translation>Itä</translation>
</message>
<message>
  <source>Height</source>
  <translation>Korkeus</translation>
</message>
<message>
  <source>the row has {count} cells, and not {width}</source>
  <translation>rivin solujen määrä on {count} eikä {width}</translation>
</message>
<message>
  <source>tab</source>
  <translation>sarkain</translation>
</message>
<message>
  <source>semicolon</source>
  <translation>puolipiste</translation>
</message>
<message>
  <source>vertical bar</source>
  <translation>pystyviiva</translation>
</message>
<message>
  <source>two or more spaces</source>
  <translation>vähintään kaksi välilyöntiä</translation>
</message>
<message>
  <source>spaces</source>
  <translation>välilyönnit</translation>
</message>
<message>
  <source>Line {line} is over 1 MB long, so this is not a coordinate list.</source>
  <translation>Rivin {line} pituus on yli 1 Mt, joten tämä ei ole koordinaattiluettelo.</translation>
</message>
<message>
  <source>{path} is not in the encoding {encoding}. Name the right one (ENCODING).</source>
  <translation>Tiedoston {path} merkistö ei ole {encoding}. Anna oikea merkistö (ENCODING).</translation>
</message>
<message>
  <source>The list has more rows than an xlsx sheet holds. Write it as CSV.</source>
  <translation>Luettelossa on enemmän rivejä kuin xlsx-taulukkoon mahtuu. Tallenna se CSV-muotoon.</translation>
</message>
<message>
  <source>it has no sheets</source>
  <translation>siinä ei ole taulukoita</translation>
</message>
<message>
  <source>{path} can't be read as an xlsx workbook: {cause}</source>
  <translation>Tiedostoa {path} ei voi lukea xlsx-työkirjana: {cause}</translation>
</message>
<message>
  <source>a cell is over 1 MB long</source>
  <translation>solun pituus on yli 1 Mt</translation>
</message>
<message>
  <source>'{text}' is not a number</source>
  <translation>'{text}' ei ole luku</translation>
</message>
<message>
  <source>'{text}' is not an angle</source>
  <translation>'{text}' ei ole kulma</translation>
</message>
<message>
  <source>minutes and seconds must be under 60 in '{text}'</source>
  <translation>kulman '{text}' minuuttien ja sekuntien on oltava alle 60</translation>
</message>
<message>
  <source>only the last part of '{text}' may have decimals</source>
  <translation>vain kulman '{text}' viimeisessä osassa saa olla desimaaleja</translation>
</message>
<message>
  <source>The model {model} needs the file {name}, which is not installed. Run 'Install Finland's official files'. Looked in: {folders}.</source>
  <translation>Malli {model} tarvitsee tiedoston {name}, jota ei ole asennettu. Suorita 'Asenna Suomen viralliset tiedostot'. Tiedostoa etsittiin kansioista: {folders}.</translation>
</message>
<message>
  <source>The file {path} is damaged or incomplete ({cause}). Run 'Install Finland's official files' to replace it.</source>
  <translation>Tiedosto {path} on vioittunut tai vajaa ({cause}). Korvaa se suorittamalla 'Asenna Suomen viralliset tiedostot'.</translation>
</message>
<message>
  <source>a triangle names a vertex that is not there</source>
  <translation>kolmio viittaa kärkipisteeseen, jota ei ole</translation>
</message>
<message>
  <source>it has no {key}</source>
  <translation>siitä puuttuu {key}</translation>
</message>
<message>
  <source>'{key}' is not a table of numbers</source>
  <translation>'{key}' ei ole lukutaulukko</translation>
</message>
<message>
  <source>This transformation changes heights, so it needs a height.</source>
  <translation>Tämä muunnos muuttaa korkeuksia, joten se tarvitsee korkeuden.</translation>
</message>
<message>
  <source>a point lies outside Finland, where Finland's height systems don't apply</source>
  <translation>piste on Suomen ulkopuolella, missä Suomen korkeusjärjestelmät eivät päde</translation>
</message>
<message>
  <source>a coordinate is not a finite number</source>
  <translation>koordinaatti ei ole äärellinen luku</translation>
</message>
<message>
  <source>outside {area}, where the coordinates are expected</source>
  <translation>sijainti on odotetun alueen ({area}) ulkopuolella</translation>
</message>
<message>
  <source>outside {area}, so the stated accuracy of the shift to {datum} does not hold</source>
  <translation>sijainti on alueen ({area}) ulkopuolella, joten datumiin {datum} tehtävän muunnoksen ilmoitettu tarkkuus ei päde</translation>
</message>
<message>
  <source>WGS 84 is taken as ETRS89, 1 m</source>
  <translation>WGS 84 samastetaan ETRS89:ään, 1 m</translation>
</message>
<message>
  <source>Accuracy: unknown.</source>
  <translation>Tarkkuus: ei tiedossa.</translation>
</message>
<message>
  <source>Accuracy: exact, as no datum shift is involved.</source>
  <translation>Tarkkuus: eksakti, koska datumimuunnosta ei tarvita.</translation>
</message>
<message>
  <source>Accuracy: about {accuracy} m.</source>
  <translation>Tarkkuus: noin {accuracy} m.</translation>
</message>
<message>
  <source>Accuracy of heights: about {accuracy} m.</source>
  <translation>Korkeuksien tarkkuus: noin {accuracy} m.</translation>
</message>
<message>
  <source>These height systems are Finland's, but {system} is used in Estonia, outside Finland. Leave the heights unchanged.</source>
  <translation>Nämä ovat Suomen korkeusjärjestelmiä, mutta järjestelmää {system} käytetään Virossa, Suomen ulkopuolella. Jätä korkeudet ennalleen.</translation>
</message>
<message>
  <source>Read as degrees in ETRS89.</source>
  <translation>Luettu asteina järjestelmässä ETRS89.</translation>
</message>
<message>
  <source>The labels give the axes.</source>
  <translation>Akselit pääteltiin tunnuksista.</translation>
</message>
<message>
  <source>The magnitudes give the axes.</source>
  <translation>Akselit pääteltiin lukujen suuruudesta.</translation>
</message>
<message>
  <source>X is taken as north.</source>
  <translation>X tulkitaan pohjoiskoordinaatiksi.</translation>
</message>
<message>
  <source>The first number is taken as north.</source>
  <translation>Ensimmäinen luku tulkitaan pohjoiskoordinaatiksi.</translation>
</message>
<message>
  <source>The centre of {name} ({division}, {scale}).</source>
  <translation>Lehden {name} keskipiste ({division}, {scale}).</translation>
</message>
<message>
  <source>That is too long for one point. For many, run 'Convert coordinate list'.</source>
  <translation>Teksti on liian pitkä yhdeksi pisteeksi. Jos pisteitä on monta, suorita 'Muunna koordinaattiluettelo'.</translation>
</message>
<message>
  <source>That can be read in more than one way. Put a semicolon between the coordinates.</source>
  <translation>Tekstin voi lukea usealla tavalla. Erota koordinaatit puolipisteellä.</translation>
</message>
<message>
  <source>This can't be read: {reason}.</source>
  <translation>Tekstiä ei voi lukea: {reason}.</translation>
</message>
<message>
  <source>Give two coordinates, such as 6473836.21, 659464.89, or a sheet name.</source>
  <translation>Anna kaksi koordinaattia, esimerkiksi 6473836.21, 659464.89, tai lehtitunnus.</translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, tangent at {parallel}</source>
  <translation>oikeakulmainen kartioprojektio, ellipsoidi {ellipsoid}, sivuamisleveys {parallel}</translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, secant at {first} and {second}</source>
  <translation>oikeakulmainen kartioprojektio, ellipsoidi {ellipsoid}, leikkausleveydet {first} ja {second}</translation>
</message>
<message>
  <source>equal-area azimuthal on {ellipsoid}</source>
  <translation>oikeapintainen atsimutaaliprojektio, ellipsoidi {ellipsoid}</translation>
</message>
<message>
  <source>degrees on {ellipsoid}</source>
  <translation>asteet, ellipsoidi {ellipsoid}</translation>
</message>
<message>
  <source>transverse Mercator on {ellipsoid}, meridian {meridian}</source>
  <translation>poikittainen Mercatorin projektio, ellipsoidi {ellipsoid}, keskimeridiaani {meridian}</translation>
</message>
<message>
  <source>two conformal cones on {ellipsoid}, divided at {parallel}</source>
  <translation>kaksi oikeakulmaista kartioprojektiota, ellipsoidi {ellipsoid}, raja leveydellä {parallel}</translation>
</message>
<message>
  <source>a coordinate is not a finite number, or can't be converted</source>
  <translation>koordinaatti ei ole äärellinen luku, tai sitä ei voi muuntaa</translation>
</message>
<message>
  <source>the segment has zero length</source>
  <translation>janan pituus on nolla</translation>
</message>
<message>
  <source>a height is missing, or lies off the DEM or the geoid</source>
  <translation>korkeus puuttuu tai on korkeusmallin tai geoidin ulkopuolella</translation>
</message>
<message>
  <source>the measured distance is missing or not positive</source>
  <translation>mitattu etäisyys puuttuu tai ei ole positiivinen</translation>
</message>
<message>
  <source>the height difference is larger than the distance</source>
  <translation>korkeusero on etäisyyttä suurempi</translation>
</message>
<message>
  <source>it lies beyond where the projection holds, or crosses the step between two zones</source>
  <translation>se on projektion pätevyysalueen ulkopuolella tai ylittää kahden kaistan välisen epäjatkuvuuden</translation>
</message>
<message>
  <source>The method '{method}' does not apply from {source} to {target}. Choose one of: {methods}.</source>
  <translation>Menetelmä '{method}' ei sovellu muunnokseen {source} → {target}. Valitse jokin näistä: {methods}.</translation>
</message>
<message>
  <source>Finland's official triangulation ({file}) is not installed, so KKJ is shifted by 7 parameters, good to 2 m. For 0.1 m, run 'Install Finland's official files' (gausslambert:installdata).</source>
  <translation>Suomen virallista kolmioverkkoa ({file}) ei ole asennettu, joten KKJ muunnetaan 7 parametrilla 2 m:n tarkkuudella. Saat 0.1 m:n tarkkuuden suorittamalla 'Asenna Suomen viralliset tiedostot' (gausslambert:installdata).</translation>
</message>
<message>
  <source>the edge sheets 13 to 15 follow no rule that we know</source>
  <translation>reunalehdet 13–15 eivät noudata mitään tiedossa olevaa sääntöä</translation>
</message>
<message>
  <source>There is no division named '{name}'. Choose one of: {names}.</source>
  <translation>Lehtijakoa '{name}' ei ole. Valitse jokin näistä: {names}.</translation>
</message>
<message>
  <source>The division {division} has no scale {scale}. It has: {scales}.</source>
  <translation>Lehtijaossa {division} ei ole mittakaavaa {scale}. Mittakaavat ovat: {scales}.</translation>
</message>
<message>
  <source>Sheets of {scale} don't tile the sheet {name}.</source>
  <translation>Lehti {name} ei jakaudu tasan mittakaavan {scale} lehtiin.</translation>
</message>
<message>
  <source>'{name}' is not a sheet name.</source>
  <translation>'{name}' ei ole lehtitunnus.</translation>
</message>
<message>
  <source>'{name}' can be read as {sheets}. Write it without spaces.</source>
  <translation>Tunnuksen '{name}' voi lukea usealla tavalla: {sheets}. Kirjoita se ilman välilyöntejä.</translation>
</message>
<message>
  <source>'{name}' fits {sheets}. Choose the division (DIVISION).</source>
  <translation>Tunnus '{name}' sopii useaan lehteen: {sheets}. Valitse lehtijako (DIVISION).</translation>
</message>
<message>
  <source>'{name}' is not a sheet name: {reason}.</source>
  <translation>'{name}' ei ole lehtitunnus: {reason}.</translation>
</message>
<message>
  <source>It is one in the division {division}.</source>
  <translation>Lehtijaossa {division} se on kelvollinen tunnus.</translation>
</message>
<message>
  <source>it doesn't start like one</source>
  <translation>se ei ala lehtitunnuksen tavoin</translation>
</message>
<message>
  <source>{start} lies off the grid of {division}</source>
  <translation>{start} on lehtijaon {division} ulkopuolella</translation>
</message>
<message>
  <source>nothing can follow {start}</source>
  <translation>osan {start} jälkeen ei voi tulla mitään</translation>
</message>
<message>
  <source>after {start} comes one of {options}, not '{rest}'</source>
  <translation>osan {start} jälkeen tulee jokin vaihtoehdoista {options}, ei '{rest}'</translation>
</message>
<message>
  <source>That would be {count} sheets, and the limit is 20 million. Choose a smaller area or larger sheets.</source>
  <translation>Lehtiä tulisi {count}, ja yläraja on 20 miljoonaa. Valitse pienempi alue tai suuremmat lehdet.</translation>
</message>
<message>
  <source>JHS 154's formulas are for transverse Mercator, which {system} is not.</source>
  <translation>JHS 154:n kaavat koskevat poikittaista Mercatorin projektiota, eikä {system} ole sellainen.</translation>
</message>
<message>
  <source>a coordinate is beyond where the conversion holds</source>
  <translation>koordinaatti on muunnoksen pätevyysalueen ulkopuolella</translation>
</message>
<message>
  <source>doubtful: in the strip along 58°36′ where unified coordinates fit both zones or neither. There they are read as the north zone's, which can be tens of metres from the south zone's</source>
  <translation>sijainti on epävarma, sillä leveyden 58°36′ tuntumassa yhtenäistetyt koordinaatit sopivat molempiin kaistoihin tai eivät kumpaankaan. Siellä ne luetaan pohjoisen kaistan koordinaatteina, jotka voivat poiketa eteläisen kaistan koordinaateista kymmeniä metrejä</translation>
</message>
<message>
  <source>a coordinate lies beyond where {system} holds</source>
  <translation>koordinaatti on järjestelmän {system} pätevyysalueen ulkopuolella</translation>
</message>
<message>
  <source>From {system} ({projection})</source>
  <translation>Järjestelmästä {system} ({projection})</translation>
</message>
<message>
  <source>To {system} ({projection})</source>
  <translation>Järjestelmään {system} ({projection})</translation>
</message>
<message>
  <source>The coordinates stay as they are</source>
  <translation>Koordinaatit pysyvät ennallaan</translation>
</message>
<message>
  <source>Datum shift from {source} to {target}: Helmert, {count} parameters ({reference}), {accuracy} m</source>
  <translation>Datumimuunnos {source} → {target}: Helmert, {count} parametria ({reference}), {accuracy} m</translation>
</message>
<message>
  <source>From {source} to {target} by the official triangulation of the National Land Survey of Finland ({file}), {accuracy} m</source>
  <translation>{source} → {target} Maanmittauslaitoksen virallisella kolmioittaisella affiinisella muunnoksella ({file}), {accuracy} m</translation>
</message>
<message>
  <source>a point lies outside the network of Finland's official triangulation</source>
  <translation>piste on Suomen virallisen kolmioverkon ulkopuolella</translation>
</message>
<message>
  <source>The direct series of H. Muischneek (1947) between Gauss-Lambert and Gauss-Krüger, meridian {meridian}°</source>
  <translation>H. Muischneekin (1947) suora sarjakehitelmä Gauss-Lambertin ja Gauss-Krügerin välillä, keskimeridiaani {meridian}°</translation>
</message>
<message>
  <source>a point lies over {km} km from the origin of the 1947 series</source>
  <translation>piste on yli {km} km:n päässä vuoden 1947 sarjakehitelmän origosta</translation>
</message>
<message>
  <source>over {km} km from the origin of the 1947 series, where its error can pass 1 mm and grows to decimetres. The method 'best' is exact there</source>
  <translation>sijainti on yli {km} km:n päässä vuoden 1947 sarjakehitelmän origosta, jolloin virhe voi ylittää 1 mm:n ja kasvaa desimetreihin. Menetelmä 'best' on sielläkin eksakti</translation>
</message>
<message>
  <source>{system} is in degrees and has no grid. Choose a projected system, such as L-EST97 or ETRS-TM35FIN.</source>
  <translation>Järjestelmän {system} koordinaatit ovat asteita, eikä sillä ole projektiotasoa. Valitse tasokoordinaatisto, kuten L-EST97 tai ETRS-TM35FIN.</translation>
</message>
<message>
  <source>{system} is not conformal: it keeps areas, and stretches a line by an amount that depends on its direction, so a point has no single scale.</source>
  <translation>{system} ei ole oikeakulmainen: se säilyttää pinta-alat ja venyttää viivaa eri suunnissa eri verran, joten pisteellä ei ole yhtä mittakaavakerrointa.</translation>
</message>
<message>
  <source>A geometry has the unknown type {code}.</source>
  <translation>Geometrian tyyppi {code} on tuntematon.</translation>
</message>
<message>
  <source>The 1947 sheet goes between a Gauss-Lambert system and Estonia1937-GK21, -GK24 or -GK27, not from {source} to {target}.</source>
  <translation>Vuoden 1947 laskentalomake koskee muunnosta Gauss-Lambert-järjestelmän ja järjestelmän Estonia1937-GK21, -GK24 tai -GK27 välillä, ei muunnosta {source} → {target}.</translation>
</message>
<message>
  <source>The point can't be converted: {reason}.</source>
  <translation>Pistettä ei voi muuntaa: {reason}.</translation>
</message>
<message>
  <source>Coordinates</source>
  <translation>Koordinaatit</translation>
</message>
<message>
  <source>Scale and distances</source>
  <translation>Mittakaava ja etäisyydet</translation>
</message>
<message>
  <source>Map sheets</source>
  <translation>Karttalehdet</translation>
</message>
<message>
  <source>Set-up</source>
  <translation>Käyttöönotto</translation>
</message>
<message>
  <source>Cancelled. Nothing unfinished was kept.</source>
  <translation>Peruutettu. Keskeneräisiä tuloksia ei säilytetty.</translation>
</message>
<message>
  <source>Add sheet names</source>
  <translation>Lisää lehtitunnukset</translation>
</message>
<message>
  <source>Adds the field 'sheet': the map sheet of each point, or all the sheets that a line or polygon touches, with commas between them. A point on an edge belongs to the sheet north or east of it. The layer may be in any CRS, and stays in it.</source>
  <translation>Lisää kentän 'sheet', jossa on kunkin pisteen karttalehti tai pilkuin eroteltuina kaikki lehdet, joita viiva tai monikulmio koskettaa. Reunalla oleva piste kuuluu pohjois- tai itäpuoliseen lehteen. Taso voi olla missä tahansa koordinaattijärjestelmässä, eikä järjestelmä muutu.</translation>
</message>
<message>
  <source>Example: north 6 589 000, east 542 000 in L-EST97 is on the sheet 63.843 of Estonia at 1:10000.</source>
  <translation>Esimerkki: L-EST97-piste pohjoinen 6 589 000, itä 542 000 on Viron 1:10000-lehdellä 63.843.</translation>
</message>
<message>
  <source>With sheet names</source>
  <translation>Lehtitunnukset lisätty</translation>
</message>
<message>
  <source>{count} of the features lie off the grid or have no geometry.</source>
  <translation>Kohteista {count} on lehtijaon ulkopuolella tai vailla geometriaa.</translation>
</message>
<message>
  <source>This format holds 254 characters in a field, so long lists were cut. Write a GeoPackage.</source>
  <translation>Tämän tiedostomuodon kenttään mahtuu 254 merkkiä, joten pitkät luettelot katkaistiin. Tallenna GeoPackage-muotoon.</translation>
</message>
<message>
  <source>Convert coordinate list</source>
  <translation>Muunna koordinaattiluettelo</translation>
</message>
<message>
  <source>Makes a point layer from a text, CSV or xlsx list, and can write the list again with the converted columns added. The source and the target may be the same system.</source>
  <translation>Luo pistetason teksti-, CSV- tai xlsx-luettelosta ja voi myös tallentaa luettelon uudelleen muunnetuilla sarakkeilla täydennettynä. Lähtö- ja kohdejärjestelmä voivat olla samat.</translation>
</message>
<message>
  <source>It detects the encoding, the separator, the decimal mark, title lines, the header and the columns. Which column is north is decided from the magnitudes. The log says what was detected, and the advanced parameters override each guess.</source>
  <translation>Merkistö, erotin, desimaalierotin, alkutekstin rivit, sarakeotsikot ja sarakkeet tunnistetaan automaattisesti. Pohjoiskoordinaatin sarake päätellään lukujen suuruudesta. Loki kertoo, mitä tunnistettiin, ja jokaisen arvauksen voi ohittaa lisäparametreilla.</translation>
</message>
<message>
  <source>Every row and column is kept, as text. A row that gives no point has the reason and its line number in 'problem'.</source>
  <translation>Kaikki rivit ja sarakkeet säilytetään tekstinä. Jos rivistä ei synny pistettä, syy ja rivinumero ovat kentässä 'problem'.</translation>
</message>
<message>
  <source>Example: the row 007;6 473 836,21;659 464,89 from L-EST97 to WGS84.</source>
  <translation>Esimerkki: rivi 007;6 473 836,21;659 464,89 järjestelmästä L-EST97 järjestelmään WGS84.</translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation>Koordinaattiluettelo</translation>
</message>
<message>
  <source>Source system</source>
  <translation>Lähtöjärjestelmä</translation>
</message>
<message>
  <source>North column (name or number)</source>
  <translation>Pohjoiskoordinaatin sarake (nimi tai numero)</translation>
</message>
<message>
  <source>East column</source>
  <translation>Itäkoordinaatin sarake</translation>
</message>
<message>
  <source>Height column (or 'none')</source>
  <translation>Korkeussarake (tai 'none')</translation>
</message>
<message>
  <source>ID column (or 'none')</source>
  <translation>Tunnussarake (tai 'none')</translation>
</message>
<message>
  <source>Sheet of the workbook</source>
  <translation>Työkirjan taulukko</translation>
</message>
<message>
  <source>Points</source>
  <translation>Pisteet</translation>
</message>
<message>
  <source>Converted list</source>
  <translation>Muunnettu luettelo</translation>
</message>
<message>
  <source>Table of combined factors</source>
  <translation>Yhdistettyjen kertoimien taulukko</translation>
</message>
<message>
  <source>Tabulates the factor from a horizontal distance on the ground to the grid, and the same in ppm, as a table and a printable page. Rows go by latitude on a cone, such as L-EST97, and by the distance from the meridian on a transverse Mercator grid. Heights are ellipsoidal: in Estonia, add 19 m to a sea-level height.</source>
  <translation>Laskee taulukoksi ja tulostettavaksi sivuksi kertoimen, jolla maastossa mitattu vaakaetäisyys redukoidaan projektiotasolle, myös ppm-arvona. Kartioprojektiossa, kuten L-EST97:ssä, rivit etenevät leveysasteen mukaan ja poikittaisessa Mercatorin projektiossa keskimeridiaanista lasketun etäisyyden mukaan. Korkeudet ovat ellipsoidikorkeuksia: lisää Virossa merenpinnasta laskettuun korkeuteen 19 m.</translation>
</message>
<message>
  <source>It also gives the distortion as 1:n, and the side of the largest map sheet on which that stays under 0.1 mm.</source>
  <translation>Taulukossa on myös vääristymä muodossa 1:n sekä sivun pituus suurimmalla karttalehdellä, jolla vääristymä jää alle 0.1 mm:n.</translation>
</message>
<message>
  <source>Example: the table of towns in L-EST97 gives −65 ppm for Tartu.</source>
  <translation>Esimerkki: L-EST97:n kaupunkitaulukko antaa Tartolle (Tartu) −65 ppm.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Projektiotaso</translation>
</message>
<message>
  <source>Estonian towns, instead of the ranges</source>
  <translation>Viron kaupungit arvovälien sijaan</translation>
</message>
<message>
  <source>From (degrees of latitude, or km from the meridian)</source>
  <translation>Alkuarvo (leveysaste tai km keskimeridiaanista)</translation>
</message>
<message>
  <source>To</source>
  <translation>Loppuarvo</translation>
</message>
<message>
  <source>Step</source>
  <translation>Askel</translation>
</message>
<message>
  <source>Lowest ellipsoidal height (m)</source>
  <translation>Pienin ellipsoidikorkeus (m)</translation>
</message>
<message>
  <source>Highest ellipsoidal height (m)</source>
  <translation>Suurin ellipsoidikorkeus (m)</translation>
</message>
<message>
  <source>Step of height (m)</source>
  <translation>Korkeusaskel (m)</translation>
</message>
<message>
  <source>Latitude of a transverse Mercator table</source>
  <translation>Taulukon leveysaste poikittaisessa Mercatorin projektiossa</translation>
</message>
<message>
  <source>Combined factors</source>
  <translation>Yhdistetyt kertoimet</translation>
</message>
<message>
  <source>Combined factors of {system}</source>
  <translation>Yhdistetyt kertoimet: {system}</translation>
</message>
<message>
  <source>Grid distance = horizontal distance × combined factor. 1 ppm is 1 mm in 1 km. Heights are above the ellipsoid.</source>
  <translation>Etäisyys projektiotasolla = vaakaetäisyys × yhdistetty kerroin. 1 ppm on 1 mm kilometrillä. Korkeudet ovat ellipsoidikorkeuksia.</translation>
</message>
<message>
  <source>'Sheet' is the side of the largest map sheet on which the distortion stays under 0.1 mm.</source>
  <translation>'Lehti' on sivun pituus suurimmalla karttalehdellä, jolla vääristymä jää alle 0.1 mm:n.</translation>
</message>
<message>
  <source>Combined factor</source>
  <translation>Yhdistetty kerroin</translation>
</message>
<message>
  <source>Distortion</source>
  <translation>Vääristymä</translation>
</message>
<message>
  <source>Sheet (cm)</source>
  <translation>Lehti (cm)</translation>
</message>
<message>
  <source>Town</source>
  <translation>Kaupunki</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Leveysaste</translation>
</message>
<message>
  <source>Height (m)</source>
  <translation>Korkeus (m)</translation>
</message>
<message>
  <source>Latitudes and heights are from table 2.2 of the Estonian map system paper, with the latitudes of Petseri, Saku and Viimsi corrected.</source>
  <translation>Leveysasteet ja korkeudet ovat Viron karttajärjestelmää käsittelevän julkaisun taulukosta 2.2. Petserin, Sakun ja Viimsin leveysasteet on korjattu.</translation>
</message>
<message>
  <source>X on the meridian (km)</source>
  <translation>X keskimeridiaanilla (km)</translation>
</message>
<message>
  <source>From the meridian (km)</source>
  <translation>Keskimeridiaanista (km)</translation>
</message>
<message>
  <source>The table is for the latitude {latitude}°.</source>
  <translation>Taulukko on laskettu leveysasteelle {latitude}°.</translation>
</message>
<message>
  <source>The range goes beyond where {system} holds.</source>
  <translation>Väli ulottuu järjestelmän {system} pätevyysalueen ulkopuolelle.</translation>
</message>
<message>
  <source>Fit to control points</source>
  <translation>Sovita vastinpisteisiin</translation>
</message>
<message>
  <source>From points known in both systems, fits a shift, a similarity or an affine transformation by least squares, or goes by triangles, and applies it to a layer. Z, M and curves are kept.</source>
  <translation>Sovittaa molemmissa järjestelmissä tunnettuihin pisteisiin siirron, yhdenmuotoisuusmuunnoksen tai affiinisen muunnoksen pienimmän neliösumman menetelmällä tai muodostaa kolmioittaisen muunnoksen, ja muuntaa sillä tason. Z- ja M-arvot sekä kaaret säilyvät.</translation>
</message>
<message>
  <source>With a source system, the published route runs first and the fit corrects what it leaves. With 'none', as for a local town grid, the fit does everything.</source>
  <translation>Jos lähtöjärjestelmä on valittu, ensin tehdään julkaistu muunnos ja sovitus korjaa jäljelle jäävän virheen. Valinnalla 'none', esimerkiksi kaupungin erilliskoordinaatistolle, koko muunnos tehdään sovituksella.</translation>
</message>
<message>
  <source>The leave-one-out error is how far each control point is from a fit to the others: the accuracy to expect. Suspected blunders are reported, but stay in the fit.</source>
  <translation>Ristiinvalidointivirhe kertoo, kuinka kaukana kukin vastinpiste on muihin pisteisiin tehdystä sovituksesta, eli odotettavissa olevan tarkkuuden. Epäillyt karkeat virheet ilmoitetaan, mutta pisteet pysyvät mukana sovituksessa.</translation>
</message>
<message>
  <source>Example: from Gauss-Lambert-North to L-EST97, four old survey marks and 'similarity' remove the local error of the 5 m datum shift.</source>
  <translation>Esimerkki: muunnoksessa Gauss-Lambert-North → L-EST97 neljä vanhaa kiintopistettä ja 'similarity' poistavat paikallisen virheen datumimuunnoksesta, jonka tarkkuus on 5 m.</translation>
</message>
<message>
  <source>Old X (north)</source>
  <translation>Vanha X (pohjoinen)</translation>
</message>
<message>
  <source>Old Y (east)</source>
  <translation>Vanha Y (itä)</translation>
</message>
<message>
  <source>New X (north)</source>
  <translation>Uusi X (pohjoinen)</translation>
</message>
<message>
  <source>New Y (east)</source>
  <translation>Uusi Y (itä)</translation>
</message>
<message>
  <source>Control points</source>
  <translation>Vastinpisteet</translation>
</message>
<message>
  <source>Model</source>
  <translation>Malli</translation>
</message>
<message>
  <source>Source system ('none': a local grid)</source>
  <translation>Lähtöjärjestelmä ('none': erilliskoordinaatisto)</translation>
</message>
<message>
  <source>Fitted</source>
  <translation>Sovitettu</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Jäännösvirheet</translation>
</message>
<message>
  <source>RMS (m)</source>
  <translation>Neliökeskivirhe (m)</translation>
</message>
<message>
  <source>Leave-one-out error (m)</source>
  <translation>Ristiinvalidointivirhe (m)</translation>
</message>
<message>
  <source>PROJ pipeline, east first</source>
  <translation>PROJ-muunnosketju, itäkoordinaatti ensin</translation>
</message>
<message>
  <source>{count} of the features reach outside the hull of the control points, where the fit is extrapolated and may be far worse.</source>
  <translation>Kohteista {count} ulottuu vastinpisteiden rajaaman alueen ulkopuolelle, missä sovitus ekstrapoloidaan ja voi olla paljon epätarkempi.</translation>
</message>
<message>
  <source>Choose four different fields for the coordinates of the control points.</source>
  <translation>Valitse vastinpisteiden koordinaateille neljä eri kenttää.</translation>
</message>
<message>
  <source>Swap the two fields.</source>
  <translation>Vaihda kentät keskenään.</translation>
</message>
<message>
  <source>Control points left out, as a coordinate is missing or bad: {names}.</source>
  <translation>Puuttuvan tai virheellisen koordinaatin vuoksi pois jätetyt vastinpisteet: {names}.</translation>
</message>
<message>
  <source>Identify an unknown system</source>
  <translation>Tunnista tuntematon järjestelmä</translation>
</message>
<message>
  <source>For a layer with no CRS or a wrong one: ranks the systems and axis orders that put it in Estonia or Finland. Each is a point where the middle of the data would land, with the reason. Look at them over a map.</source>
  <translation>Tasolle, jonka koordinaattijärjestelmä puuttuu tai on väärä: asettaa paremmuusjärjestykseen järjestelmät ja akselijärjestykset, joilla taso osuu Viroon tai Suomeen. Kukin ehdokas esitetään perusteluineen pisteenä, johon aineiston keskikohta osuisi. Tarkastele pisteitä kartan päällä.</translation>
</message>
<message>
  <source>A place that the data is known to be near sharpens the ranking. Some systems are too alike for numbers to separate, such as L-EST97 and TM-Baltic93, and the reason says so.</source>
  <translation>Järjestys tarkentuu, jos annat paikan, jonka lähellä aineiston tiedetään olevan. Jotkin järjestelmät, kuten L-EST97 ja TM-Baltic93, ovat liian samanlaisia erotettaviksi lukujen perusteella, ja tämä mainitaan perustelussa.</translation>
</message>
<message>
  <source>Example: eastings near 3 385 000 and northings near 6 675 000 are YKJ, in Helsinki.</source>
  <translation>Esimerkki: itäkoordinaatit lähellä arvoa 3 385 000 ja pohjoiskoordinaatit lähellä arvoa 6 675 000 ovat YKJ-koordinaatteja Helsingissä.</translation>
</message>
<message>
  <source>A place that it is near</source>
  <translation>Paikka aineiston lähellä</translation>
</message>
<message>
  <source>Candidate systems</source>
  <translation>Järjestelmäehdokkaat</translation>
</message>
<message>
  <source>The layer has no coordinates.</source>
  <translation>Tasolla ei ole koordinaatteja.</translation>
</message>
<message>
  <source>No system puts these coordinates in Estonia or Finland. For a local grid, run 'Fit to control points'.</source>
  <translation>Nämä koordinaatit eivät osu Viroon tai Suomeen missään järjestelmässä. Jos kyseessä on erilliskoordinaatisto, suorita 'Sovita vastinpisteisiin'.</translation>
</message>
<message>
  <source>The place (NEAR) is not in Estonia or Finland. Give it as east,north [CRS].</source>
  <translation>Paikka (NEAR) ei ole Virossa eikä Suomessa. Anna se muodossa itä,pohjoinen [CRS].</translation>
</message>
<message>
  <source>The files are by the National Land Survey of Finland (NLS), under the licence CC BY 4.0.</source>
  <translation>Tiedostot on tuottanut Maanmittauslaitos (MML), ja niiden lisenssi on CC BY 4.0.</translation>
</message>
<message>
  <source>Install Finland's official files</source>
  <translation>Asenna Suomen viralliset tiedostot</translation>
</message>
<message>
  <source>Installs the triangulation that takes KKJ to ETRS89 within 0.1 m, and the models for the heights N43, N60 and N2000: six files, 2.2 MB. They go in PROJ's user folder, where QGIS finds them too.</source>
  <translation>Asentaa kolmioverkon, jolla KKJ muunnetaan ETRS89:ään 0.1 m:n tarkkuudella, sekä korkeusjärjestelmien N43, N60 ja N2000 mallit: kuusi tiedostoa, 2.2 Mt. Ne tallennetaan PROJin käyttäjäkansioon, josta myös QGIS löytää ne.</translation>
</message>
<message>
  <source>Example: leave the folder empty to download them from cdn.proj.org. On a machine without a network, copy them to a folder and choose it. Each file is checked against its SHA-256 checksum.</source>
  <translation>Esimerkki: jätä kansio tyhjäksi, niin tiedostot ladataan osoitteesta cdn.proj.org. Jos koneella ei ole verkkoyhteyttä, kopioi tiedostot kansioon ja valitse se. Jokainen tiedosto tarkistetaan SHA-256-tarkistussummalla.</translation>
</message>
<message>
  <source>Folder with the files (empty: download them)</source>
  <translation>Tiedostojen kansio (tyhjä: ladataan verkosta)</translation>
</message>
<message>
  <source>Number of files in place</source>
  <translation>Asennettujen tiedostojen määrä</translation>
</message>
<message>
  <source>PROJ's user folder</source>
  <translation>PROJin käyttäjäkansio</translation>
</message>
<message>
  <source>{folder} holds none of the files: {names}.</source>
  <translation>Kansiossa {folder} ei ole yhtäkään näistä tiedostoista: {names}.</translation>
</message>
<message>
  <source>{name} is already installed.</source>
  <translation>{name} on jo asennettu.</translation>
</message>
<message>
  <source>{name} is not in the folder, so it was not installed.</source>
  <translation>Tiedostoa {name} ei ole kansiossa, joten sitä ei asennettu.</translation>
</message>
<message>
  <source>Installed {path}</source>
  <translation>Asennettu: {path}</translation>
</message>
<message>
  <source>{variable} is set, so the plugin reads the files from {folder} instead.</source>
  <translation>{variable} on asetettu, joten lisäosa lukee tiedostot sen sijaan kansiosta {folder}.</translation>
</message>
<message>
  <source>{origin} is incomplete or altered: its SHA-256 checksum is not the official one. It was not installed.</source>
  <translation>{origin} on vajaa tai muutettu: sen SHA-256-tarkistussumma ei vastaa virallista. Tiedostoa ei asennettu.</translation>
</message>
<message>
  <source>True lengths and areas</source>
  <translation>Todelliset pituudet ja pinta-alat</translation>
</message>
<message>
  <source>Adds each feature's length and area on the grid, on the ellipsoid and on the ground. The length of a polygon is its perimeter. Holes and curves are included.</source>
  <translation>Lisää kunkin kohteen pituuden ja pinta-alan projektiotasolla, ellipsoidilla ja maastossa. Monikulmion pituus on sen piiri. Reiät ja kaaret otetaan huomioon.</translation>
</message>
<message>
  <source>The ground is level, at the feature's height: slopes add nothing. The height comes from the DEM, the constant or Z: the first of these that is given.</source>
  <translation>Maasto oletetaan vaakasuoraksi kohteen korkeudella: kaltevuus ei kasvata tuloksia. Korkeus otetaan korkeusmallista, vakiosta tai Z-arvosta, ensimmäisestä annetusta tässä järjestyksessä.</translation>
</message>
<message>
  <source>Example: a hectare on the meridian of ETRS-TM35FIN has 9992 m² on the grid.</source>
  <translation>Esimerkki: hehtaari ETRS-TM35FINin keskimeridiaanilla on projektiotasolla 9992 m².</translation>
</message>
<message>
  <source>Measured</source>
  <translation>Mitattu</translation>
</message>
<message>
  <source>the feature has no geometry</source>
  <translation>kohteella ei ole geometriaa</translation>
</message>
<message>
  <source>the polygon is not valid, so its area may be wrong</source>
  <translation>monikulmio on virheellinen, joten sen pinta-ala voi olla väärä</translation>
</message>
<message>
  <source>Reduce lines</source>
  <translation>Redukoi viivat</translation>
</message>
<message>
  <source>Writes one feature for each segment, with every step from the slope distance to the grid distance, the factors, and the azimuth, convergence, arc-to-chord correction and grid bearing at its start.</source>
  <translation>Luo kustakin janasta kohteen, jossa ovat kaikki vaiheet vinoetäisyydestä projektiotason etäisyyteen, kertoimet sekä atsimuutti, meridiaanikonvergenssi, suuntakorjaus ja suuntakulma janan alkupisteessä.</translation>
</message>
<message>
  <source>With a field of measured slope distances, each is reduced to the grid, and 'misclosure' is that less the distance between the coordinates. Without one, the coordinates are taken back to the ground.</source>
  <translation>Jos mitattujen vinoetäisyyksien kenttä on valittu, kukin etäisyys redukoidaan projektiotasolle, ja 'misclosure' on tulos vähennettynä koordinaateista lasketulla etäisyydellä. Muuten koordinaateista laskettu etäisyys palautetaan maastoon.</translation>
</message>
<message>
  <source>Heights come from the two fields, the DEM, the constant or Z: the first of these that is given. A segment that can't be reduced gets its reason in 'problem'.</source>
  <translation>Korkeudet otetaan kahdesta korkeuskentästä, korkeusmallista, vakiosta tai Z-arvoista, ensimmäisestä annetusta tässä järjestyksessä. Jos janaa ei voi redukoida, syy kirjataan kenttään 'problem'.</translation>
</message>
<message>
  <source>Example: 5000 m measured between the ellipsoidal heights 115.165 and 184.835 m is 4999.515 m horizontally and 4999.397 m on the ellipsoid.</source>
  <translation>Esimerkki: ellipsoidikorkeuksien 115.165 ja 184.835 m välillä mitattu 5000 m on vaakaetäisyytenä 4999.515 m ja ellipsoidilla 4999.397 m.</translation>
</message>
<message>
  <source>Measured slope distance (m)</source>
  <translation>Mitattu vinoetäisyys (m)</translation>
</message>
<message>
  <source>Height at the start (m)</source>
  <translation>Alkupisteen korkeus (m)</translation>
</message>
<message>
  <source>Height at the end (m)</source>
  <translation>Loppupisteen korkeus (m)</translation>
</message>
<message>
  <source>Reduced lines</source>
  <translation>Redukoidut viivat</translation>
</message>
<message>
  <source>Choose both height fields, or neither.</source>
  <translation>Valitse molemmat korkeuskentät tai ei kumpaakaan.</translation>
</message>
<message>
  <source>An arc is reduced as the straight lines between its three points.</source>
  <translation>Kaari redukoidaan sen kolmen pisteen välisinä janoina.</translation>
</message>
<message>
  <source>the feature has no line</source>
  <translation>kohteessa ei ole viivaa</translation>
</message>
<message>
  <source>a measured distance needs a line of one segment</source>
  <translation>mitattu etäisyys edellyttää viivaa, jossa on vain yksi jana</translation>
</message>
<message>
  <source>Register the systems in QGIS</source>
  <translation>Rekisteröi järjestelmät QGISiin</translation>
</message>
<message>
  <source>Adds the Estonia 1937 systems to QGIS as user CRSs with their datum shift, and pins the plugin's Pulkovo 1942 and KKJ operations in the open project. Left alone, QGIS may shift Soviet data in Estonia with Russian parameters, about 6 m off.</source>
  <translation>Lisää Estonia 1937 -järjestelmät datumimuunnoksineen QGISiin käyttäjän koordinaattijärjestelmiksi ja kiinnittää lisäosan Pulkovo 1942- ja KKJ-muunnokset avoimeen projektiin. Muuten QGIS saattaa muuntaa Viron neuvostoaikaiset aineistot Venäjän parametreilla, jolloin virhe on noin 6 m.</translation>
</message>
<message>
  <source>Each is checked against a known point. An operation that you chose yourself is kept, and a second run changes nothing. Run it again after installing Finland's official files.</source>
  <translation>Jokainen tarkistetaan tunnetulla pisteellä. Itse valitsemasi muunnos säilytetään, eikä toinen suorituskerta muuta mitään. Suorita uudelleen, kun olet asentanut Suomen viralliset tiedostot.</translation>
</message>
<message>
  <source>Example: afterwards, choose Gauss-Lambert-North in the Georeferencer for a pre-war map.</source>
  <translation>Esimerkki: tämän jälkeen voit valita georeferoijassa sotaa edeltävälle kartalle järjestelmän Gauss-Lambert-North.</translation>
</message>
<message>
  <source>Number of CRSs added</source>
  <translation>Lisättyjen koordinaattijärjestelmien määrä</translation>
</message>
<message>
  <source>Number of operations pinned</source>
  <translation>Kiinnitettyjen muunnosten määrä</translation>
</message>
<message>
  <source>CRSs added: {added}. Operations pinned: {pinned}.</source>
  <translation>Koordinaattijärjestelmiä lisätty: {added}. Muunnoksia kiinnitetty: {pinned}.</translation>
</message>
<message>
  <source>Nothing changed.</source>
  <translation>Mikään ei muuttunut.</translation>
</message>
<message>
  <source>{system} is already USER:{number}.</source>
  <translation>{system} on jo tunnuksella USER:{number}.</translation>
</message>
<message>
  <source>{system} could not be added as a user CRS.</source>
  <translation>Järjestelmää {system} ei voitu lisätä käyttäjän koordinaattijärjestelmäksi.</translation>
</message>
<message>
  <source>Added {system} as USER:{number}.</source>
  <translation>{system} lisättiin tunnuksella USER:{number}.</translation>
</message>
<message>
  <source>Kept your own operation for {pair}.</source>
  <translation>Oma muunnoksesi {pair} säilytettiin.</translation>
</message>
<message>
  <source>Pinned {pair}.</source>
  <translation>Muunnos {pair} kiinnitettiin.</translation>
</message>
<message>
  <source>QGIS can't run our operation for {pair}, so it was not pinned.</source>
  <translation>QGIS ei pysty suorittamaan lisäosan muunnosta {pair}, joten sitä ei kiinnitetty.</translation>
</message>
<message>
  <source>Reproject layer</source>
  <translation>Projisoi taso uudelleen</translation>
</message>
<message>
  <source>Converts a layer between Estonian and Finnish coordinate systems, old and new. The log gives each step and the accuracy.</source>
  <translation>Muuntaa tason Viron ja Suomen vanhojen ja uusien koordinaattijärjestelmien välillä. Loki kertoo jokaisen vaiheen ja tarkkuuden.</translation>
</message>
<message>
  <source>Example: for a pre-war survey of northern Estonia, choose the source Gauss-Lambert-North and the target L-EST97. The point north −32 800.92, east −4 759.72 becomes north 6 518 829.70, east 553 011.68, good to about 5 m.</source>
  <translation>Esimerkki: valitse sotaa edeltävälle Pohjois-Viron mittaukselle lähtöjärjestelmäksi Gauss-Lambert-North ja kohdejärjestelmäksi L-EST97. Pisteestä pohjoinen −32 800.92, itä −4 759.72 tulee pohjoinen 6 518 829.70, itä 553 011.68 noin 5 m:n tarkkuudella.</translation>
</message>
<message>
  <source>The source 'layer' is the layer's own CRS. Name a system if that is missing or wrong. Tick 'Swap axes' if the layer has the northing where QGIS expects the easting.</source>
  <translation>Lähtöjärjestelmä 'layer' on tason oma koordinaattijärjestelmä. Jos se puuttuu tai on väärä, valitse järjestelmä itse. Valitse 'Vaihda akselit', jos tasolla on pohjoiskoordinaatti siinä, missä QGIS odottaa itäkoordinaattia.</translation>
</message>
<message>
  <source>A feature that can't be converted stays in the output without a geometry, and goes whole to the layer of rejected features with the reason.</source>
  <translation>Kohde, jota ei voi muuntaa, jää tulokseen ilman geometriaa. Lisäksi se tallennetaan kokonaisena hylättyjen kohteiden tasolle, ja syy kirjataan mukaan.</translation>
</message>
<message>
  <source>The method 'best' uses Finland's official triangulation where it is installed, and otherwise the datum's Helmert shift. 'nga' is NGA's shift for Estonia 1937 and Pulkovo 1942. 'series-1947' is the direct method between Gauss-Lambert and Estonia1937-GK. To change Finnish heights on Z, choose both height systems.</source>
  <translation>Menetelmä 'best' käyttää Suomen virallista kolmioittaista muunnosta, jos se on asennettu, ja muuten datumin Helmert-muunnosta. 'nga' on NGA:n muunnos datumeille Estonia 1937 ja Pulkovo 1942. 'series-1947' on suora menetelmä järjestelmien Gauss-Lambert ja Estonia1937-GK välillä. Jos haluat muuntaa Z-arvot Suomen korkeusjärjestelmästä toiseen, valitse molemmat korkeusjärjestelmät.</translation>
</message>
<message>
  <source>Swap axes</source>
  <translation>Vaihda akselit</translation>
</message>
<message>
  <source>Reprojected</source>
  <translation>Uudelleenprojisoitu</translation>
</message>
<message>
  <source>The layer has no Z, so it has no heights to change. Leave the heights unchanged.</source>
  <translation>Tasolla ei ole Z-arvoja eikä siis muunnettavia korkeuksia. Jätä korkeudet ennalleen.</translation>
</message>
<message>
  <source>The layer's CRS is {crs}, but it is read as {system}.</source>
  <translation>Tason koordinaattijärjestelmä on {crs}, mutta taso luetaan järjestelmässä {system}.</translation>
</message>
<message>
  <source>Reproject raster</source>
  <translation>Projisoi rasteri uudelleen</translation>
</message>
<message>
  <source>Warps a georeferenced scan or a DEM by the same operation as 'Reproject layer', so that rasters and vectors stay on top of each other. The palette, nodata and alpha are kept, and the values of a DEM are not changed to another height system.</source>
  <translation>Muuntaa georeferoidun skannauksen tai korkeusmallin samalla muunnoksella kuin 'Projisoi taso uudelleen', joten rasterit ja vektorit pysyvät kohdakkain. Paletti, nodata-arvo ja alfakanava säilyvät. Korkeusmallin arvoja ei muunneta toiseen korkeusjärjestelmään.</translation>
</message>
<message>
  <source>Choose 'nearest' for maps with a palette and for classes, and 'bilinear' or 'cubic' for photos and DEMs.</source>
  <translation>Valitse paletillisille kartoille ja luokitellulle aineistolle 'nearest', valokuville ja korkeusmalleille 'bilinear' tai 'cubic'.</translation>
</message>
<message>
  <source>Example: a pre-war sheet with a world file, from Gauss-Lambert-South to L-EST97.</source>
  <translation>Esimerkki: sotaa edeltävä karttalehti world-tiedostoineen järjestelmästä Gauss-Lambert-South järjestelmään L-EST97.</translation>
</message>
<message>
  <source>Input layer</source>
  <translation>Syötetaso</translation>
</message>
<message>
  <source>Resampling</source>
  <translation>Uudelleennäytteistys</translation>
</message>
<message>
  <source>Resolution, in the target's units (empty: as the input)</source>
  <translation>Resoluutio kohdejärjestelmän yksiköissä (tyhjä: kuten syötteessä)</translation>
</message>
<message>
  <source>The resolution {resolution} is larger than the raster. It is in the target's units, which may be degrees.</source>
  <translation>Resoluutio {resolution} on suurempi kuin rasteri. Se annetaan kohdejärjestelmän yksiköissä, jotka voivat olla asteita.</translation>
</message>
<message>
  <source>The colours of a palette can't be blended, so the resampling is 'nearest'.</source>
  <translation>Paletin värejä ei voi sekoittaa, joten uudelleennäytteistys on 'nearest'.</translation>
</message>
<message>
  <source>Only the file's own nodata value is kept, and not those that are set in the layer's properties.</source>
  <translation>Vain tiedoston oma nodata-arvo säilyy, eivät tason ominaisuuksissa asetetut.</translation>
</message>
<message>
  <source>No part of the raster can be converted: {reason}.</source>
  <translation>Mitään rasterin osaa ei voi muuntaa: {reason}.</translation>
</message>
<message>
  <source>left out, because {reason}</source>
  <translation>jätetty pois, koska {reason}</translation>
</message>
<message>
  <source>About {percent} % of the raster: {caution}.</source>
  <translation>Noin {percent} % rasterista: {caution}.</translation>
</message>
<message>
  <source>The raster crosses 58°36′, where {system} has a step. Clip it there, or choose Gauss-Lambert-North-offset or Gauss-Lambert-South-offset.</source>
  <translation>Rasteri ylittää leveyden 58°36′, jossa järjestelmässä {system} on epäjatkuvuus. Leikkaa rasteri siitä kohdasta tai valitse Gauss-Lambert-North-offset tai Gauss-Lambert-South-offset.</translation>
</message>
<message>
  <source>Too little of the raster can be converted.</source>
  <translation>Liian pieni osa rasterista on muunnettavissa.</translation>
</message>
<message>
  <source>Scale factor raster</source>
  <translation>Mittakaavakerroinrasteri</translation>
</message>
<message>
  <source>Maps how much a grid distorts, at the centre of each cell: the scale factor, the same in ppm (mm per km), the distortion of areas in ppm, or the meridian convergence in degrees.</source>
  <translation>Kuvaa projektion vääristymän kunkin solun keskipisteessä: mittakaavakertoimen, mittakaavakorjauksen (ppm eli mm/km), pinta-alan vääristymän (ppm) tai meridiaanikonvergenssin asteina.</translation>
</message>
<message>
  <source>With a height or a DEM it is the combined factor, from the ground to the grid. The extent defaults to the system's country.</source>
  <translation>Jos korkeus tai korkeusmalli on annettu, tulos on yhdistetty kerroin maastosta projektiotasolle. Oletuslaajuus on maa, jossa järjestelmää käytetään.</translation>
</message>
<message>
  <source>Example: L-EST97, a resolution of 1000 m and 'ppm' show central Estonia at −68 ppm: 1 km is 68 mm short.</source>
  <translation>Esimerkki: L-EST97, resoluutio 1000 m ja 'ppm' antavat Keski-Virossa −68 ppm: 1 km lyhenee 68 mm.</translation>
</message>
<message>
  <source>Extent (empty: the country)</source>
  <translation>Laajuus (tyhjä: koko maa)</translation>
</message>
<message>
  <source>Resolution (m)</source>
  <translation>Resoluutio (m)</translation>
</message>
<message>
  <source>Quantity</source>
  <translation>Suure</translation>
</message>
<message>
  <source>Scale factor</source>
  <translation>Mittakaavakerroin</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>Minimi</translation>
</message>
<message>
  <source>Maximum</source>
  <translation>Maksimi</translation>
</message>
<message>
  <source>Choose the quantity 'area-ppm'.</source>
  <translation>Valitse suure 'area-ppm'.</translation>
</message>
<message>
  <source>The extent lies outside the country where {system} is used.</source>
  <translation>Laajuus on sen maan ulkopuolella, jossa järjestelmää {system} käytetään.</translation>
</message>
<message>
  <source>No cell has a value: the extent lies off the DEM or the geoid, or beyond the projection.</source>
  <translation>Yhdelläkään solulla ei ole arvoa: laajuus on korkeusmallin, geoidimallin tai projektion alueen ulkopuolella.</translation>
</message>
<message>
  <source>The grid is {system}.</source>
  <translation>Projektiotaso on {system}.</translation>
</message>
<message>
  <source>Map sheet grid</source>
  <translation>Karttalehtiruudukko</translation>
</message>
<message>
  <source>Makes the map sheets of the whole country, of an extent, or only those that a layer's features touch. The result serves as the coverage layer of a print atlas.</source>
  <translation>Luo karttalehdet koko maasta tai annetusta laajuudesta tai vain ne lehdet, joita tason kohteet koskettavat. Tulos sopii tulostettavan atlaksen peittotasoksi.</translation>
</message>
<message>
  <source>The old KKJ sheets lie in six zones. They are written in YKJ, with their own zone and corners as fields.</source>
  <translation>Vanhat KKJ-lehdet ovat kuudessa kaistassa. Ne tallennetaan YKJ:ssä, ja lehden oma kaista ja nurkkapisteet ovat kentissä.</translation>
</message>
<message>
  <source>Example: Estonia at 1:10000, with the layer of a road, gives the orthophoto sheets along the road.</source>
  <translation>Esimerkki: lehtijako Estonia, mittakaava 1:10000 ja tien sisältävä taso antavat tien varren ortokuvalehdet.</translation>
</message>
<message>
  <source>Only the sheets that this layer touches</source>
  <translation>Vain lehdet, joita tämä taso koskettaa</translation>
</message>
<message>
  <source>Sheets</source>
  <translation>Karttalehdet</translation>
</message>
<message>
  <source>The extent or the layer is empty, or lies wholly off the grid of {division}. Check its CRS, and the division.</source>
  <translation>Laajuus tai taso on tyhjä tai kokonaan lehtijaon {division} ulkopuolella. Tarkista sen koordinaattijärjestelmä sekä lehtijako.</translation>
</message>
<message>
  <source>Sheets: {count}.</source>
  <translation>Lehtiä: {count}.</translation>
</message>
<message>
  <source>Sheets by name</source>
  <translation>Karttalehdet tunnuksista</translation>
</message>
<message>
  <source>Makes the polygons of named map sheets, from pasted text or a field. The division and the scale are found from each name, in any letter case. Bare digits are Estonian unless you choose the division.</source>
  <translation>Luo karttalehtien monikulmiot liitetyssä tekstissä tai kentässä olevista tunnuksista. Lehtijako ja mittakaava päätellään kustakin tunnuksesta kirjainkoosta riippumatta. Pelkät numerot tulkitaan virolaisiksi tunnuksiksi, ellet valitse lehtijakoa.</translation>
</message>
<message>
  <source>The layer is in the first sheet's system. A sheet that is named twice is written once. A bad name is reported in the log, and the rest go on.</source>
  <translation>Taso on ensimmäisen lehden järjestelmässä. Kahdesti mainittu lehti tallennetaan kerran. Virheellisestä tunnuksesta ilmoitetaan lokissa, ja muiden käsittely jatkuu.</translation>
</message>
<message>
  <source>Example: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338</source>
  <translation>Esimerkki: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338</translation>
</message>
<message>
  <source>Names, with commas or on separate lines</source>
  <translation>Tunnukset pilkuin eroteltuina tai omilla riveillään</translation>
</message>
<message>
  <source>Field with names</source>
  <translation>Tunnuskenttä</translation>
</message>
<message>
  <source>Division</source>
  <translation>Lehtijako</translation>
</message>
<message>
  <source>Bad names: {count}.</source>
  <translation>Virheellisiä tunnuksia: {count}.</translation>
</message>
<message>
  <source>Give names (NAMES), or a layer and its field of names (INPUT and FIELD).</source>
  <translation>Anna tunnukset (NAMES) tai taso ja sen tunnuskenttä (INPUT ja FIELD).</translation>
</message>
<message>
  <source>Computation sheet of 1947</source>
  <translation>Vuoden 1947 laskentalomake</translation>
</message>
<message>
  <source>Fills in H. Muischneek's numbered computation sheet for one point, from Gauss-Lambert to Gauss-Krüger or back, so that an old sheet can be checked line by line. Each line is rounded as it was by hand, with the unrounded value beside it, and angles are in degrees and gon. The exact result is at the top.</source>
  <translation>Täyttää H. Muischneekin numeroidun laskentalomakkeen yhdelle pisteelle Gauss-Lambertista Gauss-Krügeriin tai takaisin, jotta vanhan lomakkeen voi tarkistaa rivi riviltä. Jokainen rivi pyöristetään kuten käsin laskettaessa, ja vieressä on pyöristämätön arvo. Kulmat ovat asteina ja gooneina. Eksakti tulos on ylimpänä.</translation>
</message>
<message>
  <source>Example: north −32 800.92 and east −4 759.72, from Gauss-Lambert-North to Estonia1937-GK24, give the paper's X 6 520 682.59 and Y 53 031.19.</source>
  <translation>Esimerkki: pohjoinen −32 800.92 ja itä −4 759.72 antavat muunnoksessa Gauss-Lambert-North → Estonia1937-GK24 julkaisun arvot X 6 520 682.59 ja Y 53 031.19.</translation>
</message>
<message>
  <source>X (north)</source>
  <translation>X (pohjoinen)</translation>
</message>
<message>
  <source>Y (east)</source>
  <translation>Y (itä)</translation>
</message>
<message>
  <source>Name of the point</source>
  <translation>Pisteen nimi</translation>
</message>
<message>
  <source>The point: {caution}.</source>
  <translation>Piste: {caution}.</translation>
</message>
<message>
  <source>Untick 'Swap axes' (SWAP_AXES).</source>
  <translation>Poista valinta 'Vaihda akselit' (SWAP_AXES).</translation>
</message>
<message>
  <source>Tick 'Swap axes' (SWAP_AXES).</source>
  <translation>Valitse 'Vaihda akselit' (SWAP_AXES).</translation>
</message>
<message>
  <source>These height systems are Finland's, but the data lies outside Finland. Leave the heights unchanged.</source>
  <translation>Nämä ovat Suomen korkeusjärjestelmiä, mutta aineisto on Suomen ulkopuolella. Jätä korkeudet ennalleen.</translation>
</message>
<message>
  <source>The coordinates look like degrees, but are read as metres in {system}. If they are degrees, choose a geographic source, such as WGS84.</source>
  <translation>Koordinaatit näyttävät asteilta, mutta ne luetaan metreinä järjestelmässä {system}. Jos ne ovat asteita, valitse maantieteellinen lähtöjärjestelmä, kuten WGS84.</translation>
</message>
<message>
  <source>To convert them anyway, tick 'Allow data outside the system's area' (ALLOW_OUTSIDE).</source>
  <translation>Jos haluat silti muuntaa ne, valitse 'Salli aineisto järjestelmän alueen ulkopuolella' (ALLOW_OUTSIDE).</translation>
</message>
<message>
  <source>In the layer's CRS, the coordinates lie outside {area}. If that CRS is wrong, choose the source system, or run 'Identify an unknown system'.</source>
  <translation>Tason koordinaattijärjestelmässä koordinaatit ovat alueen ({area}) ulkopuolella. Jos järjestelmä on väärä, valitse lähtöjärjestelmä tai suorita 'Tunnista tuntematon järjestelmä'.</translation>
</message>
<message>
  <source>QGIS gives no accuracy for its step to ETRS89 at this place. It may be off by hundreds of metres.</source>
  <translation>QGIS ei ilmoita tarkkuutta muunnokselleen ETRS89:ään tässä paikassa. Virhe voi olla satoja metrejä.</translation>
</message>
<message>
  <source>QGIS can't take a coordinate to ETRS89</source>
  <translation>QGIS ei pysty muuntamaan koordinaattia ETRS89:ään</translation>
</message>
<message>
  <source>The layer has no CRS. Choose its system in 'Source system' (SOURCE). If you don't know it, run 'Identify an unknown system'.</source>
  <translation>Tasolla ei ole koordinaattijärjestelmää. Valitse se kohdassa 'Lähtöjärjestelmä' (SOURCE). Jos et tiedä sitä, suorita 'Tunnista tuntematon järjestelmä'.</translation>
</message>
<message>
  <source>The layer's CRS has a datum shift of its own. Ours is used, so QGIS draws the two a few metres apart.</source>
  <translation>Tason koordinaattijärjestelmällä on oma datumimuunnos. Sen sijaan käytetään lisäosan muunnosta, joten QGIS piirtää tasot muutaman metrin päähän toisistaan.</translation>
</message>
<message>
  <source>{system} has no CRS in QGIS, as it joins two zones. The output has none, and won't lie in the right place on a map.</source>
  <translation>Järjestelmälle {system} ei ole QGISissä koordinaattijärjestelmää, koska se yhdistää kaksi kaistaa. Tulos jää ilman koordinaattijärjestelmää eikä osu kartalla oikeaan paikkaan.</translation>
</message>
<message>
  <source>it is longer than the official file</source>
  <translation>se on virallista tiedostoa suurempi</translation>
</message>
<message>
  <source>{url} could not be downloaded: {cause}</source>
  <translation>Lataus osoitteesta {url} epäonnistui: {cause}</translation>
</message>
<message>
  <source>The extent can't be read. Give it as west,east,south,north [CRS].</source>
  <translation>Laajuutta ei voi lukea. Anna se muodossa länsi,itä,etelä,pohjoinen [CRS].</translation>
</message>
<message>
  <source>The extent lies beyond where {system} holds.</source>
  <translation>Laajuus on järjestelmän {system} pätevyysalueen ulkopuolella.</translation>
</message>
<message>
  <source>The input has a field '{name}', so the new one is '{free}'.</source>
  <translation>Syötteessä on jo kenttä '{name}', joten uuden kentän nimi on '{free}'.</translation>
</message>
<message>
  <source>Model: {model}. Control points: {count}.</source>
  <translation>Malli: {model}. Vastinpisteitä: {count}.</translation>
</message>
<message>
  <source>RMS of the residuals: {rms} m.</source>
  <translation>Jäännösvirheistä laskettu neliökeskivirhe: {rms} m.</translation>
</message>
<message>
  <source>Triangles pass through every control point, so only the leave-one-out error shows their accuracy.</source>
  <translation>Kolmioittainen muunnos kulkee jokaisen vastinpisteen kautta, joten vain ristiinvalidointivirhe kertoo sen tarkkuuden.</translation>
</message>
<message>
  <source>Leave-one-out error: {rms} m. Expect that between the control points.</source>
  <translation>Ristiinvalidointivirhe: {rms} m. Tämä on odotettavissa oleva tarkkuus vastinpisteiden välillä.</translation>
</message>
<message>
  <source>There is no spare control point, so nothing checks the fit, and its accuracy is unknown.</source>
  <translation>Ylimääräisiä vastinpisteitä ei ole, joten sovitusta ei voi tarkistaa eikä sen tarkkuutta tiedetä.</translation>
</message>
<message>
  <source>Suspected blunders: {names}. They are still in the fit: check or remove them.</source>
  <translation>Epäillyt karkeat virheet: {names}. Pisteet ovat yhä mukana sovituksessa: tarkista tai poista ne.</translation>
</message>
<message>
  <source>The control points are mirrored. North and east are probably swapped in one pair of fields.</source>
  <translation>Vastinpisteet ovat peilikuvana. Pohjoinen ja itä ovat luultavasti vaihtuneet toisessa kenttäparissa.</translation>
</message>
<message>
  <source>{count} of the triangles fold over, so two places land on one.</source>
  <translation>Kolmioista {count} kääntyy nurin, joten kaksi paikkaa kuvautuu samaan kohtaan.</translation>
</message>
<message>
  <source>Fit to control points in {system}</source>
  <translation>Sovitus vastinpisteisiin järjestelmässä {system}</translation>
</message>
<message>
  <source>The published route, which the fit corrects</source>
  <translation>Julkaistu muunnos, jota sovitus korjaa</translation>
</message>
<message>
  <source>Parameters of the affine part</source>
  <translation>Affiinisen osan parametrit</translation>
</message>
<message>
  <source>Parameters</source>
  <translation>Parametrit</translation>
</message>
<message>
  <source>Rotation, clockwise</source>
  <translation>Kierto myötäpäivään</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Parametri</translation>
</message>
<message>
  <source>Value</source>
  <translation>Arvo</translation>
</message>
<message>
  <source>Residuals, from the fitted point to the true one (m)</source>
  <translation>Jäännösvirheet sovitetusta pisteestä todelliseen (m)</translation>
</message>
<message>
  <source>Point</source>
  <translation>Piste</translation>
</message>
<message>
  <source>Residual</source>
  <translation>Jäännösvirhe</translation>
</message>
<message>
  <source>Leave-one-out</source>
  <translation>Ristiinvalidointi</translation>
</message>
<message>
  <source>QGIS knows no way from {crs} to ETRS89. Choose the source system.</source>
  <translation>QGIS ei tunne muunnosta {crs} → ETRS89. Valitse lähtöjärjestelmä.</translation>
</message>
<message>
  <source>From {crs} to ETRS89 through QGIS: {operation}</source>
  <translation>{crs} → ETRS89 QGISin kautta: {operation}</translation>
</message>
<message>
  <source>The grid is the layer's own unless you name one. A layer in another CRS is then converted to it, and a layer whose CRS is missing or plainly wrong is read as being in it.</source>
  <translation>Laskennassa käytetään tason omaa koordinaatistoa, ellet valitse projektiotasoa. Jos valitset, muussa koordinaattijärjestelmässä oleva taso muunnetaan valittuun järjestelmään. Jos tason koordinaattijärjestelmä puuttuu tai on selvästi väärä, tason oletetaan jo olevan valitussa järjestelmässä.</translation>
</message>
<message>
  <source>The layer's CRS ({crs}) is not one of the plugin's grids. Choose the grid (SYSTEM), such as L-EST97 or ETRS-TM35FIN.</source>
  <translation>Tason koordinaattijärjestelmä ({crs}) ei ole lisäosan tuntema tasokoordinaatisto. Valitse projektiotaso (SYSTEM), kuten L-EST97 tai ETRS-TM35FIN.</translation>
</message>
<message>
  <source>Height of the ground (m)</source>
  <translation>Maanpinnan korkeus (m)</translation>
</message>
<message>
  <source>Or heights from a DEM</source>
  <translation>Tai korkeudet korkeusmallista</translation>
</message>
<message>
  <source>The heights are</source>
  <translation>Korkeuksien tyyppi</translation>
</message>
<message>
  <source>Geoid heights</source>
  <translation>Geoidin korkeudet</translation>
</message>
<message>
  <source>Sea-level heights take the geoid height from the geoid raster, or else from Finland's installed model, or else 19 m. With no height, results are on the ellipsoid.</source>
  <translation>Merenpinnasta laskettuihin korkeuksiin lisätään geoidin korkeus geoidirasterista, sen puuttuessa asennetusta Suomen geoidimallista ja muuten 19 m. Jos korkeutta ei anneta, tulokset ovat ellipsoidilla.</translation>
</message>
<message>
  <source>Geoid heights are from '{layer}'. An error of 6.4 m in them is 1 ppm.</source>
  <translation>Geoidin korkeudet ovat tasolta '{layer}'. Niiden 6.4 m:n virhe vastaa 1 ppm:ää.</translation>
</message>
<message>
  <source>Geoid heights are from {model}, which leaves under 0.1 ppm.</source>
  <translation>Geoidin korkeudet ovat mallista {model}, jolloin virhe jää alle 0.1 ppm:n.</translation>
</message>
<message>
  <source>The geoid height is taken as 19 m. In Finland it is 14 to 32 m, which leaves up to 2 ppm. Run 'Install Finland's official files' for the real one.</source>
  <translation>Geoidin korkeudeksi oletetaan 19 m. Suomessa se on 14–32 m, joten virhe on enintään 2 ppm. Saat todellisen arvon suorittamalla 'Asenna Suomen viralliset tiedostot'.</translation>
</message>
<message>
  <source>Beyond that model the geoid height is taken as 19 m, which can leave 2 ppm or more.</source>
  <translation>Mallin ulkopuolella geoidin korkeudeksi oletetaan 19 m, jolloin virhe voi olla 2 ppm tai enemmän.</translation>
</message>
<message>
  <source>The geoid height is taken as 19 m, Estonia's mean, which leaves about 0.5 ppm there.</source>
  <translation>Geoidin korkeudeksi oletetaan Viron keskiarvo 19 m, jolloin virhe on Virossa noin 0.5 ppm.</translation>
</message>
<message>
  <source>Geoid heights are above GRS80, so on the datum {datum} the height factor is approximate, by a few ppm.</source>
  <translation>Geoidin korkeudet on laskettu GRS80-ellipsoidista, joten datumissa {datum} korkeuskerroin on likimääräinen: virhe on muutama ppm.</translation>
</message>
<message>
  <source>Give either a height (HEIGHT) or a DEM, not both.</source>
  <translation>Anna joko korkeus (HEIGHT) tai korkeusmalli (DEM), ei molempia.</translation>
</message>
<message>
  <source>Heights are from the fields.</source>
  <translation>Korkeudet otetaan kentistä.</translation>
</message>
<message>
  <source>Heights are from the DEM '{layer}'.</source>
  <translation>Korkeudet otetaan korkeusmallista '{layer}'.</translation>
</message>
<message>
  <source>The height is {height} m throughout.</source>
  <translation>Korkeus on kaikkialla {height} m.</translation>
</message>
<message>
  <source>Heights are from Z.</source>
  <translation>Korkeudet otetaan Z-arvoista.</translation>
</message>
<message>
  <source>No height was given, so the results are on the ellipsoid.</source>
  <translation>Korkeutta ei annettu, joten tulokset ovat ellipsoidilla.</translation>
</message>
<message>
  <source>They are taken as ellipsoidal.</source>
  <translation>Korkeudet tulkitaan ellipsoidikorkeuksiksi.</translation>
</message>
<message>
  <source>'{label}' must be a finite number.</source>
  <translation>Kohdan '{label}' arvon on oltava äärellinen luku.</translation>
</message>
<message>
  <source>The layer has no field '{field}'. It has: {fields}.</source>
  <translation>Tasolla ei ole kenttää '{field}'. Kentät ovat: {fields}.</translation>
</message>
<message>
  <source>{count} of the points: {caution}.</source>
  <translation>Pisteistä {count}: {caution}.</translation>
</message>
<message>
  <source>{count} of the rows have a problem: {problem}.</source>
  <translation>Ongelma {count} rivillä: {problem}.</translation>
</message>
<message>
  <source>{path} can't be written: {cause}</source>
  <translation>Tiedostoa {path} ei voi kirjoittaa: {cause}</translation>
</message>
<message>
  <source>There is no file {path}.</source>
  <translation>Tiedostoa {path} ei ole.</translation>
</message>
<message>
  <source>The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged.</source>
  <translation>Luettelossa ei ole korkeussaraketta. Anna sarake (HEIGHT_COLUMN) tai jätä korkeudet ennalleen.</translation>
</message>
<message>
  <source>The format of {path} holds no geometry. For the converted columns, write 'Converted list' (OUTPUT_FILE).</source>
  <translation>Tiedoston {path} muoto ei tallenna geometriaa. Muunnetut sarakkeet saat tulosteesta 'Muunnettu luettelo' (OUTPUT_FILE).</translation>
</message>
<message>
  <source>{count} of the rows gave no point. They are kept, with the reason in 'problem'.</source>
  <translation>Riveistä {count} ei tuottanut pistettä. Rivit säilytetään, ja syy on kentässä 'problem'.</translation>
</message>
<message>
  <source>Swap the two columns.</source>
  <translation>Vaihda sarakkeet keskenään.</translation>
</message>
<message>
  <source>a height is missing</source>
  <translation>korkeus puuttuu</translation>
</message>
<message>
  <source>Line {line}: {problem}</source>
  <translation>Rivi {line}: {problem}</translation>
</message>
<message>
  <source>The layer has no geometry. For a table of coordinates, run 'Convert coordinate list'.</source>
  <translation>Tasolla ei ole geometriaa. Jos kyseessä on koordinaattitaulukko, suorita 'Muunna koordinaattiluettelo'.</translation>
</message>
<message>
  <source>The format of {path} holds no geometry, so the result would be lost. Write a GeoPackage.</source>
  <translation>Tiedoston {path} muoto ei tallenna geometriaa, joten tulos katoaisi. Tallenna GeoPackage-muotoon.</translation>
</message>
<message>
  <source>An arc keeps its three points, but changes shape between degrees and a grid. Segmentize it first if that matters.</source>
  <translation>Kaaren kolme pistettä säilyvät, mutta sen muoto muuttuu asteiden ja projektiotason välillä. Jos sillä on merkitystä, jaa kaaret ensin janoiksi.</translation>
</message>
<message>
  <source>{count} of the features could not be converted, and stay in the output without a geometry: {reason}.</source>
  <translation>Kohteista {count} jäi muuntamatta ja on tuloksessa ilman geometriaa: {reason}.</translation>
</message>
<message>
  <source>it holds no geoid</source>
  <translation>siinä ei ole geoidimallia</translation>
</message>
<message>
  <source>{path} is an input or another output of this run. Choose another file.</source>
  <translation>{path} on tämän suorituksen syöte tai toinen tulos. Valitse jokin muu tiedosto.</translation>
</message>
<message>
  <source>The output is a GeoTIFF, so {path} must end in .tif.</source>
  <translation>Tulos on GeoTIFF, joten tiedoston {path} päätteen on oltava .tif.</translation>
</message>
<message>
  <source>Choose a file for {name}.</source>
  <translation>Valitse tiedosto tulokselle {name}.</translation>
</message>
<message>
  <source>The format of {path} can't store this CRS, so the layer will open in the wrong place. Write a GeoPackage or a shapefile.</source>
  <translation>Tiedoston {path} muotoon ei voi tallentaa tätä koordinaattijärjestelmää, joten taso avautuu väärään paikkaan. Tallenna GeoPackage- tai shapefile-muotoon.</translation>
</message>
<message>
  <source>{destination} is incomplete.</source>
  <translation>{destination} jäi keskeneräiseksi.</translation>
</message>
<message>
  <source>'{label}' ({name}) is not set. Choose one of: {options}.</source>
  <translation>Kohtaa '{label}' ({name}) ei ole asetettu. Valitse jokin näistä: {options}.</translation>
</message>
<message>
  <source>'{label}' ({name}) can't be '{value}'. Choose one of: {options}.</source>
  <translation>'{label}' ({name}) ei voi olla '{value}'. Valitse jokin näistä: {options}.</translation>
</message>
<message>
  <source>Features that could not be converted</source>
  <translation>Kohteet, joita ei voitu muuntaa</translation>
</message>
<message>
  <source>Report</source>
  <translation>Raportti</translation>
</message>
<message>
  <source>Source system ('layer': the layer's own CRS)</source>
  <translation>Lähtöjärjestelmä ('layer': tason oma järjestelmä)</translation>
</message>
<message>
  <source>Target system</source>
  <translation>Kohdejärjestelmä</translation>
</message>
<message>
  <source>Grid ('layer': the layer's own CRS)</source>
  <translation>Projektiotaso ('layer': tason oma järjestelmä)</translation>
</message>
<message>
  <source>Method</source>
  <translation>Menetelmä</translation>
</message>
<message>
  <source>Source heights (Finland)</source>
  <translation>Lähtökorkeusjärjestelmä (Suomi)</translation>
</message>
<message>
  <source>Target heights (Finland)</source>
  <translation>Kohdekorkeusjärjestelmä (Suomi)</translation>
</message>
<message>
  <source>Allow data outside the system's area</source>
  <translation>Salli aineisto järjestelmän alueen ulkopuolella</translation>
</message>
<message>
  <source>Operation</source>
  <translation>Operaatio</translation>
</message>
<message>
  <source>Accuracy (m)</source>
  <translation>Tarkkuus (m)</translation>
</message>
<message>
  <source>Number rejected</source>
  <translation>Hylättyjen määrä</translation>
</message>
<message>
  <source>Gauss-Lambert: Estonian and Finnish coordinates</source>
  <translation>Gauss-Lambert: Viron ja Suomen koordinaatit</translation>
</message>
<message>
  <source>The raster '{layer}' has no CRS. Assign one to it first.</source>
  <translation>Rasterilla '{layer}' ei ole koordinaattijärjestelmää. Aseta se ensin.</translation>
</message>
<message>
  <source>{source} is not a raster that GDAL can read.</source>
  <translation>{source} ei ole rasteri, jota GDAL osaa lukea.</translation>
</message>
<message>
  <source>'{layer}' is not a raster file. Export it to a GeoTIFF first.</source>
  <translation>'{layer}' ei ole rasteritiedosto. Vie se ensin GeoTIFF-muotoon.</translation>
</message>
<message>
  <source>'{layer}' is not georeferenced. Run it through the Georeferencer first.</source>
  <translation>Tasoa '{layer}' ei ole georeferoitu. Käsittele se ensin georeferoijalla.</translation>
</message>
<message>
  <source>The raster would have {cells} cells, and the limit is 2 billion. Choose a resolution of {enough} or coarser, or a smaller extent.</source>
  <translation>Rasteriin tulisi {cells} solua, ja yläraja on 2 miljardia. Valitse resoluutioksi {enough} tai karkeampi, tai pienennä laajuutta.</translation>
</message>
<message>
  <source>The resolution must be positive, not {resolution}.</source>
  <translation>Resoluution on oltava positiivinen, ei {resolution}.</translation>
</message>
<message>
  <source>{source} can't be read to its end.</source>
  <translation>Rasteria {source} ei voi lukea loppuun asti.</translation>
</message>
<message>
  <source>Scale</source>
  <translation>Mittakaava</translation>
</message>
<message>
  <source>The layer has no CRS. Assign one, or run 'Reproject layer' with its source system.</source>
  <translation>Tasolla ei ole koordinaattijärjestelmää. Aseta se, tai suorita 'Projisoi taso uudelleen' ja valitse tason lähtöjärjestelmä.</translation>
</message>
<message>
  <source>{count} of the points lie outside the network of Finland's official triangulation, and were placed by the 7 parameters.</source>
  <translation>Pisteistä {count} on Suomen virallisen kolmioverkon ulkopuolella. Niiden sijainti laskettiin 7 parametrin muunnoksella.</translation>
</message>
<message>
  <source>The format of {path} can't keep features that have no geometry. Write a GeoPackage.</source>
  <translation>Tiedoston {path} muoto ei säilytä kohteita, joilla ei ole geometriaa. Tallenna GeoPackage-muotoon.</translation>
</message>
<message>
  <source>A feature could not be written to {destination}: {cause}</source>
  <translation>Kohteen tallennus sijaintiin {destination} epäonnistui: {cause}</translation>
</message>
<message>
  <source>Residual × {times}</source>
  <translation>Jäännösvirhe × {times}</translation>
</message>
<message>
  <source>Suspected blunder × {times}</source>
  <translation>Epäilty karkea virhe × {times}</translation>
</message>
<message>
  <source>An alpha band marks what lies outside the raster.</source>
  <translation>Rasterin ulkopuolinen alue merkitään alfakanavalla.</translation>
</message>
<message>
  <source>The unused value {value} marks what lies outside the raster.</source>
  <translation>Rasterin ulkopuolinen alue merkitään käyttämättömällä arvolla {value}.</translation>
</message>
<message>
  <source>Computation sheet of 1947: {source} → {target}</source>
  <translation>Vuoden 1947 laskentalomake: {source} → {target}</translation>
</message>
<message>
  <source>Point: {name}. Central meridian: {meridian}. Tangent parallel: {parallel}.</source>
  <translation>Piste: {name}. Keskimeridiaani: {meridian}. Sivuamisleveys: {parallel}.</translation>
</message>
<message>
  <source>This sheet, rounded as by hand</source>
  <translation>Tämä lomake, pyöristys kuten käsin laskettaessa</translation>
</message>
<message>
  <source>The series in full</source>
  <translation>Koko sarjakehitelmä</translation>
</message>
<message>
  <source>Exact, through latitude and longitude</source>
  <translation>Eksakti, leveys- ja pituusasteen kautta</translation>
</message>
<message>
  <source>Result</source>
  <translation>Tulos</translation>
</message>
<message>
  <source>No.</source>
  <translation>Nro</translation>
</message>
<message>
  <source>Formula</source>
  <translation>Laskutoimitus</translation>
</message>
<message>
  <source>As by hand</source>
  <translation>Kuten käsin</translation>
</message>
<message>
  <source>In gon, or as a complement</source>
  <translation>Gooneina tai komplementtina</translation>
</message>
<message>
  <source>Unrounded</source>
  <translation>Pyöristämätön</translation>
</message>
<message>
  <source>After H. Muischneek (1947), whose line numbers these are. x is north and y is east; * marks a given value or a constant. R is the quadrant bearing. An old sheet writes a term against the sign of its sum as a complement: ×213.19 stands for 213.19 − 1000.</source>
  <translation>H. Muischneekin (1947) mukaan; myös rivinumerot ovat hänen. x osoittaa pohjoiseen ja y itään; * merkitsee annettua arvoa tai vakiota. R on neljänneskulma (rumbi). Vanhoissa lomakkeissa termi, jonka etumerkki on summaan nähden vastakkainen, kirjoitetaan komplementtina: ×213.19 tarkoittaa 213.19 − 1000.</translation>
</message>
<message>
  <source>Hide</source>
  <translation>Piilota</translation>
</message>
<message>
  <source>Downloads 2.2 MB from cdn.proj.org</source>
  <translation>Lataa 2.2 Mt osoitteesta cdn.proj.org</translation>
</message>
<message>
  <source>KKJ is good to 2 m instead of 0.1 m.</source>
  <translation>KKJ:n tarkkuus on 2 m eikä 0.1 m.</translation>
</message>
<message>
  <source>Finnish heights can't be converted.</source>
  <translation>Suomen korkeuksia ei voi muuntaa.</translation>
</message>
<message>
  <source>Finland's official files are missing.</source>
  <translation>Suomen viralliset tiedostot puuttuvat.</translation>
</message>
<message>
  <source>Cancel</source>
  <translation>Peruuta</translation>
</message>
<message>
  <source>Download and install</source>
  <translation>Lataa ja asenna</translation>
</message>
<message>
  <source>The map has no CRS. Set the project's CRS first.</source>
  <translation>Kartalla ei ole koordinaattijärjestelmää. Aseta ensin projektin koordinaattijärjestelmä.</translation>
</message>
<message>
  <source>From the map, in {crs}.</source>
  <translation>Kartalta, järjestelmässä {crs}.</translation>
</message>
<message>
  <source>That lies beyond where the map's CRS holds.</source>
  <translation>Paikka on kartan koordinaattijärjestelmän pätevyysalueen ulkopuolella.</translation>
</message>
<message>
  <source>Example</source>
  <translation>Esimerkki</translation>
</message>
<message>
  <source>The first argument must be a geometry, not '{value}'.</source>
  <translation>Ensimmäisen argumentin on oltava geometria, ei '{value}'.</translation>
</message>
<message>
  <source>Of a line or polygon, the centroid is taken.</source>
  <translation>Viivasta tai monikulmiosta käytetään painopistettä.</translation>
</message>
<message>
  <source>Converts a geometry between two of the plugin's systems by the method 'best'. The steps, the accuracy and any warning go to the message log.</source>
  <translation>Muuntaa geometrian lisäosan järjestelmästä toiseen menetelmällä 'best'. Vaiheet, tarkkuus ja mahdolliset varoitukset kirjataan viestilokiin.</translation>
</message>
<message>
  <source>The grid's scale factor at a point of that grid.</source>
  <translation>Mittakaavakerroin tasokoordinaatiston pisteessä.</translation>
</message>
<message>
  <source>The meridian convergence in degrees, positive east of the central meridian.</source>
  <translation>Meridiaanikonvergenssi asteina, positiivinen keskimeridiaanin itäpuolella.</translation>
</message>
<message>
  <source>The name of the map sheet that holds a point, or NULL off the grid.</source>
  <translation>Sen karttalehden tunnus, jolla piste on, tai NULL lehtijaon ulkopuolella.</translation>
</message>
<message>
  <source>The polygon of a map sheet, in its division's own system: L-EST97, ETRS-TM35FIN or YKJ.</source>
  <translation>Karttalehden monikulmio lehtijaon omassa järjestelmässä: L-EST97, ETRS-TM35FIN tai YKJ.</translation>
</message>
<message>
  <source>Longitude</source>
  <translation>Pituusaste</translation>
</message>
<message>
  <source>Point and line calculator</source>
  <translation>Piste- ja viivalaskin</translation>
</message>
<message>
  <source>Which length is which</source>
  <translation>Kaavio eri pituuksista</translation>
</message>
<message>
  <source>Slope</source>
  <translation>Vino</translation>
</message>
<message>
  <source>Horizontal</source>
  <translation>Vaaka</translation>
</message>
<message>
  <source>Chord</source>
  <translation>Jänne</translation>
</message>
<message>
  <source>Ellipsoid</source>
  <translation>Ellipsoidi</translation>
</message>
<message>
  <source>The line can't be reduced: {problem}.</source>
  <translation>Viivaa ei voi redukoida: {problem}.</translation>
</message>
<message>
  <source>For the total station</source>
  <translation>Takymetriin</translation>
</message>
<message>
  <source>Ground → grid</source>
  <translation>Maasto → projektiotaso</translation>
</message>
<message>
  <source>Grid → ground</source>
  <translation>Projektiotaso → maasto</translation>
</message>
<message>
  <source>Measured less coordinates</source>
  <translation>Mitattu − laskettu</translation>
</message>
<message>
  <source>Azimuth</source>
  <translation>Atsimuutti</translation>
</message>
<message>
  <source>Convergence</source>
  <translation>Konvergenssi</translation>
</message>
<message>
  <source>Arc-to-chord</source>
  <translation>Suuntakorjaus</translation>
</message>
<message>
  <source>Grid bearing</source>
  <translation>Suuntakulma</translation>
</message>
<message>
  <source>Directions at the start</source>
  <translation>Suunnat alkupisteessä</translation>
</message>
<message>
  <source>Two points</source>
  <translation>Kaksi pistettä</translation>
</message>
<message>
  <source>A distance and a place</source>
  <translation>Etäisyys ja paikka</translation>
</message>
<message>
  <source>Line</source>
  <translation>Viiva</translation>
</message>
<message>
  <source>Coordinates, or a sheet name</source>
  <translation>Koordinaatit tai lehtitunnus</translation>
</message>
<message>
  <source>Start</source>
  <translation>Alku</translation>
</message>
<message>
  <source>End</source>
  <translation>Loppu</translation>
</message>
<message>
  <source>Place</source>
  <translation>Paikka</translation>
</message>
<message>
  <source>A point, and not a town</source>
  <translation>Piste, ei kaupunki</translation>
</message>
<message>
  <source>start (m)</source>
  <translation>alku (m)</translation>
</message>
<message>
  <source>end (m)</source>
  <translation>loppu (m)</translation>
</message>
<message>
  <source>above sea level</source>
  <translation>merenpinnasta</translation>
</message>
<message>
  <source>ellipsoidal</source>
  <translation>ellipsoidinen</translation>
</message>
<message>
  <source>measured, on the slope (m)</source>
  <translation>mitattu vinoetäisyys (m)</translation>
</message>
<message>
  <source>Copy as a table</source>
  <translation>Kopioi taulukkona</translation>
</message>
<message>
  <source>Heights</source>
  <translation>Korkeudet</translation>
</message>
<message>
  <source>Distance</source>
  <translation>Etäisyys</translation>
</message>
<message>
  <source>The town's mean height is {height} m above the ellipsoid.</source>
  <translation>Kaupungin keskikorkeus on {height} m ellipsoidista.</translation>
</message>
<message>
  <source>The one height serves both ends.</source>
  <translation>Samaa korkeutta käytetään molemmissa päissä.</translation>
</message>
<message>
  <source>Copied the table.</source>
  <translation>Taulukko kopioitu.</translation>
</message>
<message>
  <source>Pick from the map</source>
  <translation>Poimi kartalta</translation>
</message>
<message>
  <source>Settings</source>
  <translation>Asetukset</translation>
</message>
<message>
  <source>The height can't be converted: {reason}.</source>
  <translation>Korkeutta ei voi muuntaa: {reason}.</translation>
</message>
<message>
  <source>Height ({system})</source>
  <translation>Korkeus ({system})</translation>
</message>
<message>
  <source>The grid of {system}</source>
  <translation>Projektiotaso {system}</translation>
</message>
<message>
  <source>Sheets: {division}</source>
  <translation>Lehdet: {division}</translation>
</message>
<message>
  <source>Swap the source and the target</source>
  <translation>Vaihda lähtö- ja kohdejärjestelmä keskenään</translation>
</message>
<message>
  <source>Declination (Nek)</source>
  <translation>Eranto (Nek)</translation>
</message>
<message>
  <source>east +, for Kok</source>
  <translation>itään +, Kok-arvoa varten</translation>
</message>
<message>
  <source>Copy the result</source>
  <translation>Kopioi tulos</translation>
</message>
<message>
  <source>Zoom to the point</source>
  <translation>Zoomaa pisteeseen</translation>
</message>
<message>
  <source>Mark the point on the map</source>
  <translation>Merkitse piste kartalle</translation>
</message>
<message>
  <source>Add the point to a scratch layer</source>
  <translation>Lisää piste väliaikaiselle tasolle</translation>
</message>
<message>
  <source>Open the computation sheet of 1947</source>
  <translation>Avaa vuoden 1947 laskentalomake</translation>
</message>
<message>
  <source>Source</source>
  <translation>Lähtö</translation>
</message>
<message>
  <source>Target</source>
  <translation>Kohde</translation>
</message>
<message>
  <source>Height (unchanged)</source>
  <translation>Korkeus (ennallaan)</translation>
</message>
<message>
  <source>Copied: {text}</source>
  <translation>Kopioitu: {text}</translation>
</message>
<message>
  <source>Added to '{layer}'.</source>
  <translation>Lisätty tasolle '{layer}'.</translation>
</message>
<message>
  <source>No browser opened. The page is in {path}.</source>
  <translation>Selain ei avautunut. Sivu on tiedostossa {path}.</translation>
</message>
<message>
  <source>Points in {system}</source>
  <translation>Pisteet ({system})</translation>
</message>
<message>
  <source>The point could not be added to '{layer}'.</source>
  <translation>Pistettä ei voitu lisätä tasolle '{layer}'.</translation>
</message>
<message>
  <source>space</source>
  <translation>välilyönti</translation>
</message>
<message>
  <source>Angles</source>
  <translation>Kulmat</translation>
</message>
<message>
  <source>Extra digits</source>
  <translation>Lisädesimaalit</translation>
</message>
<message>
  <source>Copy: order</source>
  <translation>Kopio: järjestys</translation>
</message>
<message>
  <source>north, east</source>
  <translation>pohjoinen, itä</translation>
</message>
<message>
  <source>east, north</source>
  <translation>itä, pohjoinen</translation>
</message>
<message>
  <source>Copy: separator</source>
  <translation>Kopio: erotin</translation>
</message>
<message>
  <source>Copy: decimal mark</source>
  <translation>Kopio: desimaalierotin</translation>
</message>
<message>
  <source>Favourite systems</source>
  <translation>Suosikkijärjestelmät</translation>
</message>
<message>
  <source>copy</source>
  <translation>kopioi</translation>
</message>
</context>
</TS>
