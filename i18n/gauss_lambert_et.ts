<?xml version="1.0" encoding="utf-8"?>
<!DOCTYPE TS>
<TS version="2.1" language="et">
<context>
<name>GaussLambert</name>
<message>
  <source>Estonia</source>
  <translation>Eesti</translation>
</message>
<message>
  <source>Finland</source>
  <translation>Soome</translation>
</message>
<message>
  <source>Europe</source>
  <translation>Euroopa</translation>
</message>
<message>
  <source>Coordinates must be numbers, or arrays of one shape: {cause}</source>
  <translation>Koordinaadid peavad olema arvud või ühesuguse kujuga massiivid: {cause}</translation>
</message>
<message>
  <source>There is no system named '{name}'. Try one of: {names}.</source>
  <translation>Süsteemi nimega '{name}' ei ole. Proovige mõnda neist: {names}.</translation>
</message>
<message>
  <source>They look like degrees, not metres: choose a geographic source, such as WGS84.</source>
  <translation>Need näivad olevat kraadid, mitte meetrid: valige geograafiline lähtesüsteem, näiteks WGS84.</translation>
</message>
<message>
  <source>They look like metres, not degrees.</source>
  <translation>Need näivad olevat meetrid, mitte kraadid.</translation>
</message>
<message>
  <source>They seem to lack the 200 km offset: try {names}.</source>
  <translation>Neil näib puuduvat 200 km nihe: proovige {names}.</translation>
</message>
<message>
  <source>They seem to carry the 200 km offset: try {names}.</source>
  <translation>Need näivad sisaldavat 200 km nihet: proovige {names}.</translation>
</message>
<message>
  <source>Systems that fit these numbers: {names}.</source>
  <translation>Nende arvudega sobivad süsteemid: {names}.</translation>
</message>
<message>
  <source>The easting starts with the zone number {given}, which is not this system's.</source>
  <translation>Idakoordinaat algab tsooninumbriga {given}, mis ei kuulu sellele süsteemile.</translation>
</message>
<message>
  <source>The zone number is missing: eastings in {system} start with {zone}, as in {example}.</source>
  <translation>Tsooninumber puudub: süsteemis {system} algavad idakoordinaadid numbriga {zone}, näiteks {example}.</translation>
</message>
<message>
  <source>Read as {system}, the coordinates lie outside {area}: north {north}, east {east}, for example.</source>
  <translation>Süsteemis {system} loetuna jäävad koordinaadid väljapoole piirkonda {area}: näiteks põhi {north}, ida {east}.</translation>
</message>
<message>
  <source>They lie in {country}. Is the target the right one?</source>
  <translation>Need asuvad riigis {country}. Kas sihtsüsteem on õige?</translation>
</message>
<message>
  <source>With the axes swapped they lie at {place}.</source>
  <translation>Vahetatud telgedega on nende asukoht {place}.</translation>
</message>
<message>
  <source>{system} with swapped axes</source>
  <translation>{system} vahetatud telgedega</translation>
</message>
<message>
  <source>{percent} % of the points lie in {country}, around {place}.</source>
  <translation>{percent} % punktidest asub riigis {country}, koha {place} ümbruses.</translation>
</message>
<message>
  <source>The points lie just outside {country}, around {place}.</source>
  <translation>Punktid asuvad napilt väljaspool riiki {country}, koha {place} ümbruses.</translation>
</message>
<message>
  <source>The axes are swapped: the first coordinate is the northing.</source>
  <translation>Teljed on vahetuses: esimene on põhjakoordinaat.</translation>
</message>
<message>
  <source>That is far from the zone's meridian.</source>
  <translation>See on tsooni telgmeridiaanist kaugel.</translation>
</message>
<message>
  <source>The nearest is {km} km from the given place.</source>
  <translation>Lähim on antud kohast {km} km kaugusel.</translation>
</message>
<message>
  <source>The numbers can't separate it from: {names}.</source>
  <translation>Arvude järgi ei saa seda eristada neist: {names}.</translation>
</message>
<message>
  <source>A range must rise by a positive step, but one goes from {start} to {stop} by {step}.</source>
  <translation>Vahemik peab kasvama positiivse sammuga, kuid ühe vahemiku algus on {start}, lõpp {stop} ja samm {step}.</translation>
</message>
<message>
  <source>The table would have over {most} rows. Choose larger steps.</source>
  <translation>Tabelisse tuleks üle {most} rea. Valige suuremad sammud.</translation>
</message>
<message>
  <source>The town table gives only latitudes, and the scale of {system} depends on the longitude. Choose L-EST97 or a Gauss-Lambert system.</source>
  <translation>Linnade tabelis on ainult laiused, kuid süsteemi {system} mõõtkava sõltub pikkusest. Valige L-EST97 või mõni Gauss-Lamberti süsteem.</translation>
</message>
<message>
  <source>Too few control points: the model '{model}' needs at least {needed}, and there are {count}.</source>
  <translation>Tugipunkte on liiga vähe: mudel '{model}' vajab neid vähemalt {needed}, kuid on {count}.</translation>
</message>
<message>
  <source>The control points {one} and {other} are duplicates: they are at one place. Remove one.</source>
  <translation>Tugipunktid {one} ja {other} kattuvad: need on samas kohas. Eemaldage üks.</translation>
</message>
<message>
  <source>The control points are collinear, so '{model}' is not determined across their line. Add a point off the line, or choose 'similarity'.</source>
  <translation>Tugipunktid on ühel sirgel, mistõttu mudel '{model}' ei ole sirgega risti määratud. Lisage punkt väljaspool sirget või valige 'similarity'.</translation>
</message>
<message>
  <source>A control point has a coordinate that is not a finite number.</source>
  <translation>Ühe tugipunkti koordinaat ei ole lõplik arv.</translation>
</message>
<message>
  <source>Heights from {source} to {target} by {model} ({file}), {accuracy} m</source>
  <translation>Kõrgused süsteemist {source} süsteemi {target} mudeliga {model} ({file}), {accuracy} m</translation>
</message>
<message>
  <source>a point lies where the height model {model} has no coverage</source>
  <translation>punkt asub väljaspool kõrguste teisendusmudeli {model} katteala</translation>
</message>
<message>
  <source>There is no height system named '{name}'. Choose one of: {names}.</source>
  <translation>Kõrgussüsteemi nimega '{name}' ei ole. Valige üks neist: {names}.</translation>
</message>
<message>
  <source>A change of height needs both height systems, but one is '{name}' and the other 'unchanged'. Choose both, or leave both unchanged.</source>
  <translation>Kõrguste teisendamiseks on vaja mõlemat kõrgussüsteemi, kuid üks on '{name}' ja teine 'unchanged'. Valige mõlemad või jätke mõlemad muutmata.</translation>
</message>
<message>
  <source>Ellipsoidal heights need a geoid: pass read_geoid.</source>
  <translation>Ellipsoidaalsete kõrguste jaoks on vaja geoidi: andke argument read_geoid.</translation>
</message>
<message>
  <source>Several columns could be the coordinates. If '{first}' and '{second}' are not, name them (NORTH_COLUMN and EAST_COLUMN).</source>
  <translation>Koordinaatideks sobib mitu veergu. Kui '{first}' ja '{second}' ei ole õiged, määrake veerud ise (NORTH_COLUMN ja EAST_COLUMN).</translation>
</message>
<message>
  <source>Line {line} is above the header, so it is taken as a title. If it is a point, move it below.</source>
  <translation>Rida {line} on päise kohal, seega loetakse see pealkirjaks. Kui see on punkt, tõstke see päise alla.</translation>
</message>
<message>
  <source>On line {line}, '{value}' in the column '{column}' is not a coordinate. If the coordinates are in other columns, name them (NORTH_COLUMN and EAST_COLUMN).</source>
  <translation>Real {line} ei ole veeru '{column}' väärtus '{value}' koordinaat. Kui koordinaadid on teistes veergudes, määrake need (NORTH_COLUMN ja EAST_COLUMN).</translation>
</message>
<message>
  <source>On line {line}, the separator seems to occur inside the numbers too, as a decimal comma or between thousands. Save the list with semicolons or, if the numbers are whole as they stand, name the separator (SEPARATOR).</source>
  <translation>Real {line} näib eraldaja esinevat ka arvude sees, kümnendkomana või tuhandete vahel. Salvestage loend semikoolonitega või, kui arvud on sellisel kujul terved, valige eraldaja (SEPARATOR).</translation>
</message>
<message>
  <source>In '{value}' the mark may stand before decimals or thousands. Choose the decimal mark (DECIMAL).</source>
  <translation>Väärtuses '{value}' võib märk eraldada nii murdosa kui ka tuhandeid. Valige kümnendmärk (DECIMAL).</translation>
</message>
<message>
  <source>The list has a header, but no rows with coordinates.</source>
  <translation>Loendil on päis, kuid pole koordinaatidega ridu.</translation>
</message>
<message>
  <source>'{column}' can't be both a coordinate and the height.</source>
  <translation>'{column}' ei saa olla korraga koordinaat ja kõrgus.</translation>
</message>
<message>
  <source>NORTH_COLUMN and EAST_COLUMN name the same column.</source>
  <translation>NORTH_COLUMN ja EAST_COLUMN osutavad samale veerule.</translation>
</message>
<message>
  <source>Neither the magnitudes nor the header tell which axis is which. '{column}' is taken as north, by the national habit that X is north and comes first. If it is not, name the right column (NORTH_COLUMN).</source>
  <translation>Telgi ei saa eristada ei arvude suuruse ega päise järgi. Põhjakoordinaadiks võetakse '{column}', sest kohaliku tava järgi on X suunatud põhja ja esitatakse esimesena. Kui see nii ei ole, määrake õige veerg (NORTH_COLUMN).</translation>
</message>
<message>
  <source>By its magnitudes '{column}' is north, against its label.</source>
  <translation>Arvude suuruse järgi on '{column}' põhjakoordinaat, kuigi veeru nimi ütleb muud.</translation>
</message>
<message>
  <source>The list has no column '{name}'. It has: {names}.</source>
  <translation>Loendis ei ole veergu '{name}'. Olemas on: {names}.</translation>
</message>
<message>
  <source>There is no encoding named '{name}'. Try utf-8, utf-16, cp1257 or cp1252.</source>
  <translation>Kodeeringut nimega '{name}' ei ole. Proovige utf-8, utf-16, cp1257 või cp1252.</translation>
</message>
<message>
  <source>Line {line} has a NUL character, so the file may be damaged. Remove it.</source>
  <translation>Real {line} on NUL-märk, seega võib fail olla rikutud. Eemaldage see märk.</translation>
</message>
<message>
  <source>{path} is not text, CSV or xlsx. If it is an old .xls workbook, save it as xlsx or CSV.</source>
  <translation>{path} ei ole teksti-, CSV- ega xlsx-fail. Kui see on vana .xls-töövihik, salvestage see xlsx- või CSV-failina.</translation>
</message>
<message>
  <source>Line {line} has a letter that is not in UTF-8, as the rest of the file is. Correct it, or name the encoding (ENCODING).</source>
  <translation>Real {line} on täht, mis erinevalt ülejäänud failist ei ole UTF-8 kodeeringus. Parandage see või määrake kodeering (ENCODING).</translation>
</message>
<message>
  <source>the line is a comment</source>
  <translation>rida on kommentaar</translation>
</message>
<message>
  <source>the row is a total, not a point</source>
  <translation>rida on kokkuvõte, mitte punkt</translation>
</message>
<message>
  <source>both coordinates are 0, which often means that they are unknown</source>
  <translation>mõlemad koordinaadid on 0, mis tähendab sageli, et need on teadmata</translation>
</message>
<message>
  <source>the row is empty</source>
  <translation>rida on tühi</translation>
</message>
<message>
  <source>'{column}' is empty</source>
  <translation>'{column}' on tühi</translation>
</message>
<message>
  <source>'{text}' is in the column of the other axis</source>
  <translation>'{text}' on teise telje veerus</translation>
</message>
<message>
  <source>the row has too few cells to tell which is which</source>
  <translation>real on liiga vähe lahtreid, et neid eristada</translation>
</message>
<message>
  <source>Line {line} is a second header, with the axes swapped. Split the list there.</source>
  <translation>Rida {line} on teine päis, milles teljed on vahetatud. Poolitage loend sealt.</translation>
</message>
<message>
  <source>The workbook has no sheet '{name}'. It has: {names}.</source>
  <translation>Töövihikus ei ole lehte '{name}'. Olemas on: {names}.</translation>
</message>
<message>
  <source>Only one of the workbook's sheets is read. Choose another with SHEET: {names}.</source>
  <translation>Töövihikust loetakse ainult üks leht. Teise saab valida parameetriga SHEET: {names}.</translation>
</message>
<message>
  <source>The encoding {encoding} is a guess. If letters look wrong, name the right one (ENCODING).</source>
  <translation>Kodeering {encoding} on oletatud. Kui tähed paistavad valed, määrake õige kodeering (ENCODING).</translation>
</message>
<message>
  <source>{path} is empty.</source>
  <translation>{path} on tühi.</translation>
</message>
<message>
  <source>No rows are left after the title lines (TITLE_LINES).</source>
  <translation>Pärast pealkirjaridu (TITLE_LINES) ei jää ühtki rida.</translation>
</message>
<message>
  <source>The columns {names} are not in the list, or hold no coordinates.</source>
  <translation>Veerge {names} ei ole loendis või ei ole neis koordinaate.</translation>
</message>
<message>
  <source>No two columns of {path} hold coordinates of {system}. Check the source system, and that the separator doesn't occur inside the numbers.</source>
  <translation>Failis {path} ei ole kaht veergu süsteemi {system} koordinaatidega. Kontrollige lähtesüsteemi ja seda, et eraldaja ei esineks arvude sees.</translation>
</message>
<message>
  <source>none</source>
  <translation>puudub</translation>
</message>
<message>
  <source>Sheet</source>
  <translation>Leht</translation>
</message>
<message>
  <source>Encoding</source>
  <translation>Kodeering</translation>
</message>
<message>
  <source>Line ends</source>
  <translation>Realõpud</translation>
</message>
<message>
  <source>Separator</source>
  <translation>Eraldaja</translation>
</message>
<message>
  <source>Decimal mark</source>
  <translation>Kümnendmärk</translation>
</message>
<message>
  <source>comma</source>
  <translation>koma</translation>
</message>
<message>
  <source>point</source>
  <translation>punkt</translation>
</message>
<message>
  <source>Title lines</source>
  <translation>Pealkirjaridu</translation>
</message>
<message>
  <source>Header</source>
  <translation>Päis</translation>
</message>
<message>
  <source>line {line}</source>
  <translation>rida {line}</translation>
</message>
<message>
  <source>North</source>
  <translation>Põhi</translation>
</message>
<message>
  <source>East</source>
  <translation>Ida</translation>
</message>
<message>
  <source>Height</source>
  <translation>Kõrgus</translation>
</message>
<message>
  <source>the row has {count} cells, and not {width}</source>
  <translation>lahtreid on real {count}, mitte {width}</translation>
</message>
<message>
  <source>tab</source>
  <translation>tabulaator</translation>
</message>
<message>
  <source>semicolon</source>
  <translation>semikoolon</translation>
</message>
<message>
  <source>vertical bar</source>
  <translation>püstkriips</translation>
</message>
<message>
  <source>two or more spaces</source>
  <translation>kaks või enam tühikut</translation>
</message>
<message>
  <source>spaces</source>
  <translation>tühikud</translation>
</message>
<message>
  <source>Line {line} is over 1 MB long, so this is not a coordinate list.</source>
  <translation>Rida {line} on pikem kui 1 MB, seega ei ole see koordinaatide loend.</translation>
</message>
<message>
  <source>{path} is not in the encoding {encoding}. Name the right one (ENCODING).</source>
  <translation>{path} ei ole kodeeringus {encoding}. Määrake õige kodeering (ENCODING).</translation>
</message>
<message>
  <source>The list has more rows than an xlsx sheet holds. Write it as CSV.</source>
  <translation>Loendis on rohkem ridu, kui xlsx-lehele mahub. Salvestage see CSV-na.</translation>
</message>
<message>
  <source>it has no sheets</source>
  <translation>selles ei ole lehti</translation>
</message>
<message>
  <source>{path} can't be read as an xlsx workbook: {cause}</source>
  <translation>Faili {path} ei saa xlsx-töövihikuna lugeda: {cause}</translation>
</message>
<message>
  <source>a cell is over 1 MB long</source>
  <translation>lahter on pikem kui 1 MB</translation>
</message>
<message>
  <source>'{text}' is not a number</source>
  <translation>'{text}' ei ole arv</translation>
</message>
<message>
  <source>'{text}' is not an angle</source>
  <translation>'{text}' ei ole nurk</translation>
</message>
<message>
  <source>minutes and seconds must be under 60 in '{text}'</source>
  <translation>väärtuses '{text}' peavad minutid ja sekundid olema alla 60</translation>
</message>
<message>
  <source>only the last part of '{text}' may have decimals</source>
  <translation>väärtuses '{text}' võib kümnendkohti olla ainult viimasel osal</translation>
</message>
<message>
  <source>The model {model} needs the file {name}, which is not installed. Run 'Install Finland's official files'. Looked in: {folders}.</source>
  <translation>Mudel {model} vajab faili {name}, mida pole paigaldatud. Käivitage „Paigalda Soome ametlikud failid“. Otsiti kaustadest: {folders}.</translation>
</message>
<message>
  <source>The file {path} is damaged or incomplete ({cause}). Run 'Install Finland's official files' to replace it.</source>
  <translation>Fail {path} on rikutud või poolik ({cause}). Selle asendamiseks käivitage „Paigalda Soome ametlikud failid“.</translation>
</message>
<message>
  <source>a triangle names a vertex that is not there</source>
  <translation>kolmnurk viitab tipule, mida ei ole</translation>
</message>
<message>
  <source>it has no {key}</source>
  <translation>selles puudub {key}</translation>
</message>
<message>
  <source>'{key}' is not a table of numbers</source>
  <translation>'{key}' ei ole arvude tabel</translation>
</message>
<message>
  <source>This transformation changes heights, so it needs a height.</source>
  <translation>See teisendus muudab kõrgusi, seega on vaja kõrgust.</translation>
</message>
<message>
  <source>a point lies outside Finland, where Finland's height systems don't apply</source>
  <translation>punkt asub väljaspool Soomet ja seal Soome kõrgussüsteemid ei kehti</translation>
</message>
<message>
  <source>a coordinate is not a finite number</source>
  <translation>koordinaat ei ole lõplik arv</translation>
</message>
<message>
  <source>outside {area}, where the coordinates are expected</source>
  <translation>väljaspool piirkonda {area}, kus koordinaadid peaksid asuma</translation>
</message>
<message>
  <source>outside {area}, so the stated accuracy of the shift to {datum} does not hold</source>
  <translation>väljaspool piirkonda {area}, mistõttu daatumile {datum} teisendamise märgitud täpsus ei kehti</translation>
</message>
<message>
  <source>WGS 84 is taken as ETRS89, 1 m</source>
  <translation>WGS 84 loetakse võrdseks ETRS89-ga, 1 m</translation>
</message>
<message>
  <source>Accuracy: unknown.</source>
  <translation>Täpsus: teadmata.</translation>
</message>
<message>
  <source>Accuracy: exact, as no datum shift is involved.</source>
  <translation>Täpsus: teisendus on täpne, sest daatum ei muutu.</translation>
</message>
<message>
  <source>Accuracy: about {accuracy} m.</source>
  <translation>Täpsus: umbes {accuracy} m.</translation>
</message>
<message>
  <source>Accuracy of heights: about {accuracy} m.</source>
  <translation>Kõrguste täpsus: umbes {accuracy} m.</translation>
</message>
<message>
  <source>These height systems are Finland's, but {system} is used in Estonia, outside Finland. Leave the heights unchanged.</source>
  <translation>Need on Soome kõrgussüsteemid, kuid {system} on kasutusel Eestis, väljaspool Soomet. Jätke kõrgused muutmata.</translation>
</message>
<message>
  <source>Read as degrees in ETRS89.</source>
  <translation>Loetud kraadidena süsteemis ETRS89.</translation>
</message>
<message>
  <source>The labels give the axes.</source>
  <translation>Teljed on määratud tähiste järgi.</translation>
</message>
<message>
  <source>The magnitudes give the axes.</source>
  <translation>Teljed on määratud arvude suuruse järgi.</translation>
</message>
<message>
  <source>X is taken as north.</source>
  <translation>X on võetud põhjakoordinaadiks.</translation>
</message>
<message>
  <source>The first number is taken as north.</source>
  <translation>Esimene arv on võetud põhjakoordinaadiks.</translation>
</message>
<message>
  <source>The centre of {name} ({division}, {scale}).</source>
  <translation>Lehe {name} keskpunkt ({division}, {scale}).</translation>
</message>
<message>
  <source>That is too long for one point. For many, run 'Convert coordinate list'.</source>
  <translation>See on ühe punkti kohta liiga pikk. Mitme punkti jaoks käivitage „Teisenda koordinaatide loend“.</translation>
</message>
<message>
  <source>That can be read in more than one way. Put a semicolon between the coordinates.</source>
  <translation>Seda saab lugeda mitmel viisil. Pange koordinaatide vahele semikoolon.</translation>
</message>
<message>
  <source>This can't be read: {reason}.</source>
  <translation>Seda ei saa lugeda: {reason}.</translation>
</message>
<message>
  <source>Give two coordinates, such as 6473836.21, 659464.89, or a sheet name.</source>
  <translation>Sisestage kaks koordinaati, näiteks 6473836.21, 659464.89, või lehe nomenklatuur.</translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, tangent at {parallel}</source>
  <translation>konformne kooniline, ellipsoid {ellipsoid}, puuteparalleel {parallel}</translation>
</message>
<message>
  <source>conformal cone on {ellipsoid}, secant at {first} and {second}</source>
  <translation>konformne kooniline, ellipsoid {ellipsoid}, lõikeparalleelid {first} ja {second}</translation>
</message>
<message>
  <source>equal-area azimuthal on {ellipsoid}</source>
  <translation>õigepindne asimutaalne, ellipsoid {ellipsoid}</translation>
</message>
<message>
  <source>degrees on {ellipsoid}</source>
  <translation>kraadid, ellipsoid {ellipsoid}</translation>
</message>
<message>
  <source>transverse Mercator on {ellipsoid}, meridian {meridian}</source>
  <translation>Mercatori põiksilindriline, ellipsoid {ellipsoid}, telgmeridiaan {meridian}</translation>
</message>
<message>
  <source>two conformal cones on {ellipsoid}, divided at {parallel}</source>
  <translation>kaks konformset koonust, ellipsoid {ellipsoid}, piirparalleel {parallel}</translation>
</message>
<message>
  <source>a coordinate is not a finite number, or can't be converted</source>
  <translation>koordinaat ei ole lõplik arv või seda ei saa teisendada</translation>
</message>
<message>
  <source>the segment has zero length</source>
  <translation>lõigu pikkus on null</translation>
</message>
<message>
  <source>a height is missing, or lies off the DEM or the geoid</source>
  <translation>kõrgus puudub või jääb kõrgusmudelist või geoidist välja</translation>
</message>
<message>
  <source>the measured distance is missing or not positive</source>
  <translation>mõõdetud joonepikkus puudub või ei ole positiivne</translation>
</message>
<message>
  <source>the height difference is larger than the distance</source>
  <translation>kõrguste vahe on joonepikkusest suurem</translation>
</message>
<message>
  <source>it lies beyond where the projection holds, or crosses the step between two zones</source>
  <translation>see asub väljaspool projektsiooni kehtivusala või ületab kahe tsooni vahelise hüppe</translation>
</message>
<message>
  <source>The method '{method}' does not apply from {source} to {target}. Choose one of: {methods}.</source>
  <translation>Meetod '{method}' ei sobi teisenduseks süsteemist {source} süsteemi {target}. Valige üks neist: {methods}.</translation>
</message>
<message>
  <source>Finland's official triangulation ({file}) is not installed, so KKJ is shifted by 7 parameters, good to 2 m. For 0.1 m, run 'Install Finland's official files' (gausslambert:installdata).</source>
  <translation>Soome ametlikku kolmnurgavõrku ({file}) pole paigaldatud, seega teisendatakse KKJ 7 parameetriga, täpsusega 2 m. Täpsuse 0.1 m saamiseks käivitage „Paigalda Soome ametlikud failid“ (gausslambert:installdata).</translation>
</message>
<message>
  <source>the edge sheets 13 to 15 follow no rule that we know</source>
  <translation>servalehed 13–15 ei järgi ühtki meile teadaolevat reeglit</translation>
</message>
<message>
  <source>There is no division named '{name}'. Choose one of: {names}.</source>
  <translation>Lehejaotust nimega '{name}' ei ole. Valige üks neist: {names}.</translation>
</message>
<message>
  <source>The division {division} has no scale {scale}. It has: {scales}.</source>
  <translation>Lehejaotuses {division} ei ole mõõtkava {scale}. Olemas on: {scales}.</translation>
</message>
<message>
  <source>Sheets of {scale} don't tile the sheet {name}.</source>
  <translation>Leht {name} ei jagune mõõtkava {scale} lehtedeks.</translation>
</message>
<message>
  <source>'{name}' is not a sheet name.</source>
  <translation>'{name}' ei ole lehe nomenklatuur.</translation>
</message>
<message>
  <source>'{name}' can be read as {sheets}. Write it without spaces.</source>
  <translation>'{name}' võib tähendada mitut lehte: {sheets}. Kirjutage see tühikuteta.</translation>
</message>
<message>
  <source>'{name}' fits {sheets}. Choose the division (DIVISION).</source>
  <translation>'{name}' sobib mitmele lehele: {sheets}. Valige lehejaotus (DIVISION).</translation>
</message>
<message>
  <source>'{name}' is not a sheet name: {reason}.</source>
  <translation>'{name}' ei ole lehe nomenklatuur: {reason}.</translation>
</message>
<message>
  <source>It is one in the division {division}.</source>
  <translation>Selline leht on olemas lehejaotuses {division}.</translation>
</message>
<message>
  <source>it doesn't start like one</source>
  <translation>selle algus ei vasta ühelegi nomenklatuurile</translation>
</message>
<message>
  <source>{start} lies off the grid of {division}</source>
  <translation>{start} jääb lehejaotusest {division} välja</translation>
</message>
<message>
  <source>nothing can follow {start}</source>
  <translation>osale {start} ei saa midagi järgneda</translation>
</message>
<message>
  <source>after {start} comes one of {options}, not '{rest}'</source>
  <translation>osale {start} peab järgnema üks neist: {options}, mitte '{rest}'</translation>
</message>
<message>
  <source>That would be {count} sheets, and the limit is 20 million. Choose a smaller area or larger sheets.</source>
  <translation>Lehti tuleks {count}, kuid ülempiir on 20 miljonit. Valige väiksem ala või suuremad lehed.</translation>
</message>
<message>
  <source>JHS 154's formulas are for transverse Mercator, which {system} is not.</source>
  <translation>JHS 154 valemid kehtivad Mercatori põiksilindrilise projektsiooni kohta, kuid {system} seda ei ole.</translation>
</message>
<message>
  <source>a coordinate is beyond where the conversion holds</source>
  <translation>koordinaat on väljaspool teisenduse kehtivusala</translation>
</message>
<message>
  <source>doubtful: in the strip along 58°36′ where unified coordinates fit both zones or neither. There they are read as the north zone's, which can be tens of metres from the south zone's</source>
  <translation>kaheldav asukoht paralleeli 58°36′ äärses ribas, kus ühtsed koordinaadid sobivad mõlemasse tsooni või mitte kummassegi. Seal loetakse need põhjatsooni koordinaatideks, mis võivad lõunatsooni omadest erineda kümneid meetreid</translation>
</message>
<message>
  <source>a coordinate lies beyond where {system} holds</source>
  <translation>koordinaat on väljaspool süsteemi {system} kehtivusala</translation>
</message>
<message>
  <source>From {system} ({projection})</source>
  <translation>Süsteemist {system} ({projection})</translation>
</message>
<message>
  <source>To {system} ({projection})</source>
  <translation>Süsteemi {system} ({projection})</translation>
</message>
<message>
  <source>The coordinates stay as they are</source>
  <translation>Koordinaadid jäävad samaks</translation>
</message>
<message>
  <source>Datum shift from {source} to {target}: Helmert, {count} parameters ({reference}), {accuracy} m</source>
  <translation>Daatumiteisendus {source} → {target}: Helmert, {count} parameetrit ({reference}), {accuracy} m</translation>
</message>
<message>
  <source>From {source} to {target} by the official triangulation of the National Land Survey of Finland ({file}), {accuracy} m</source>
  <translation>Süsteemist {source} süsteemi {target} Soome maamõõduameti ametliku kolmnurgavõrguga ({file}), {accuracy} m</translation>
</message>
<message>
  <source>a point lies outside the network of Finland's official triangulation</source>
  <translation>punkt asub väljaspool Soome ametlikku kolmnurgavõrku</translation>
</message>
<message>
  <source>The direct series of H. Muischneek (1947) between Gauss-Lambert and Gauss-Krüger, meridian {meridian}°</source>
  <translation>H. Muischneeki (1947) otsese ümberarvutuse read Gauss-Lamberti ja Gauss-Krügeri koordinaatide vahel, telgmeridiaan {meridian}°</translation>
</message>
<message>
  <source>a point lies over {km} km from the origin of the 1947 series</source>
  <translation>punkt asub 1947. aasta ridade nullpunktist kaugemal kui {km} km</translation>
</message>
<message>
  <source>over {km} km from the origin of the 1947 series, where its error can pass 1 mm and grows to decimetres. The method 'best' is exact there</source>
  <translation>1947. aasta ridade nullpunktist kaugemal kui {km} km, kus ridade viga võib ületada 1 mm ja kasvab detsimeetriteni. Meetod 'best' on seal täpne</translation>
</message>
<message>
  <source>{system} is in degrees and has no grid. Choose a projected system, such as L-EST97 or ETRS-TM35FIN.</source>
  <translation>{system} on kraadides ja sellel ei ole projektsiooni. Valige ristkoordinaatide süsteem, näiteks L-EST97 või ETRS-TM35FIN.</translation>
</message>
<message>
  <source>{system} is not conformal: it keeps areas, and stretches a line by an amount that depends on its direction, so a point has no single scale.</source>
  <translation>{system} ei ole konformne: see säilitab pindalad, kuid joone moonutus sõltub suunast, seega ei ole punktis ühest mõõtkava.</translation>
</message>
<message>
  <source>A geometry has the unknown type {code}.</source>
  <translation>Geomeetria tüüp {code} on tundmatu.</translation>
</message>
<message>
  <source>The 1947 sheet goes between a Gauss-Lambert system and Estonia1937-GK21, -GK24 or -GK27, not from {source} to {target}.</source>
  <translation>1947. aasta arvutusskeem teisendab Gauss-Lamberti süsteemi ja süsteemi Estonia1937-GK21, -GK24 või -GK27 vahel, mitte süsteemist {source} süsteemi {target}.</translation>
</message>
<message>
  <source>The point can't be converted: {reason}.</source>
  <translation>Punkti ei saa teisendada: {reason}.</translation>
</message>
<message>
  <source>Coordinates</source>
  <translation>Koordinaadid</translation>
</message>
<message>
  <source>Scale and distances</source>
  <translation>Mõõtkava ja joonepikkused</translation>
</message>
<message>
  <source>Map sheets</source>
  <translation>Kaardilehed</translation>
</message>
<message>
  <source>Set-up</source>
  <translation>Seadistamine</translation>
</message>
<message>
  <source>Cancelled. Nothing unfinished was kept.</source>
  <translation>Katkestatud. Midagi poolikut alles ei jäetud.</translation>
</message>
<message>
  <source>Add sheet names</source>
  <translation>Lisa lehtede nomenklatuur</translation>
</message>
<message>
  <source>Adds the field 'sheet': the map sheet of each point, or all the sheets that a line or polygon touches, with commas between them. A point on an edge belongs to the sheet north or east of it. The layer may be in any CRS, and stays in it.</source>
  <translation>Lisab välja 'sheet': iga punkti kaardilehe või komadega eraldatult kõik lehed, mida joon või polügoon puudutab. Lehe serval asuv punkt kuulub sellest põhja või ida pool olevale lehele. Kiht võib olla mis tahes koordinaatsüsteemis ja jääb sellesse.</translation>
</message>
<message>
  <source>Example: north 6 589 000, east 542 000 in L-EST97 is on the sheet 63.843 of Estonia at 1:10000.</source>
  <translation>Näide: punkt põhi 6 589 000, ida 542 000 süsteemis L-EST97 asub Eesti 1:10000 lehel 63.843.</translation>
</message>
<message>
  <source>With sheet names</source>
  <translation>Nomenklatuuriga kiht</translation>
</message>
<message>
  <source>{count} of the features lie off the grid or have no geometry.</source>
  <translation>{count} objekti jääb lehejaotusest välja või on geomeetriata.</translation>
</message>
<message>
  <source>This format holds 254 characters in a field, so long lists were cut. Write a GeoPackage.</source>
  <translation>Selle vormingu väli mahutab 254 märki, seega pikad loetelud kärbiti. Salvestage GeoPackage'ina.</translation>
</message>
<message>
  <source>Convert coordinate list</source>
  <translation>Teisenda koordinaatide loend</translation>
</message>
<message>
  <source>Makes a point layer from a text, CSV or xlsx list, and can write the list again with the converted columns added. The source and the target may be the same system.</source>
  <translation>Teeb teksti-, CSV- või xlsx-loendist punktikihi ja võib loendi uuesti salvestada koos teisendatud koordinaatide veergudega. Lähte- ja sihtsüsteem võivad olla samad.</translation>
</message>
<message>
  <source>It detects the encoding, the separator, the decimal mark, title lines, the header and the columns. Which column is north is decided from the magnitudes. The log says what was detected, and the advanced parameters override each guess.</source>
  <translation>Kodeering, eraldaja, kümnendmärk, pealkirjaread, päis ja veerud tuvastatakse automaatselt. Põhjakoordinaadi veerg määratakse arvude suuruse järgi. Tuvastatu on kirjas logis ja iga oletust saab lisaparameetritega muuta.</translation>
</message>
<message>
  <source>Every row and column is kept, as text. A row that gives no point has the reason and its line number in 'problem'.</source>
  <translation>Kõik read ja veerud säilivad tekstina. Kui reast punkti ei saa, on põhjus ja rea number väljal 'problem'.</translation>
</message>
<message>
  <source>Example: the row 007;6 473 836,21;659 464,89 from L-EST97 to WGS84.</source>
  <translation>Näide: rida 007;6 473 836,21;659 464,89 süsteemist L-EST97 süsteemi WGS84.</translation>
</message>
<message>
  <source>Coordinate list</source>
  <translation>Koordinaatide loend</translation>
</message>
<message>
  <source>Source system</source>
  <translation>Lähtesüsteem</translation>
</message>
<message>
  <source>North column (name or number)</source>
  <translation>Põhjakoordinaadi veerg (nimi või number)</translation>
</message>
<message>
  <source>East column</source>
  <translation>Idakoordinaadi veerg</translation>
</message>
<message>
  <source>Height column (or 'none')</source>
  <translation>Kõrguse veerg (või 'none')</translation>
</message>
<message>
  <source>ID column (or 'none')</source>
  <translation>ID veerg (või 'none')</translation>
</message>
<message>
  <source>Sheet of the workbook</source>
  <translation>Töövihiku leht</translation>
</message>
<message>
  <source>Points</source>
  <translation>Punktid</translation>
</message>
<message>
  <source>Converted list</source>
  <translation>Teisendatud loend</translation>
</message>
<message>
  <source>Table of combined factors</source>
  <translation>Ühendatud mõõtkavategurite tabel</translation>
</message>
<message>
  <source>Tabulates the factor from a horizontal distance on the ground to the grid, and the same in ppm, as a table and a printable page. Rows go by latitude on a cone, such as L-EST97, and by the distance from the meridian on a transverse Mercator grid. Heights are ellipsoidal: in Estonia, add 19 m to a sea-level height.</source>
  <translation>Koostab tabeli ja prinditava lehe teguritest, mis viivad maapinnal mõõdetud joone horisontaalprojektsiooni kaardiprojektsiooni tasandile, ning samadest väärtustest ppm-ides. Koonilises projektsioonis, näiteks L-EST97, on read laiuse järgi, Mercatori põiksilindrilises aga kauguse järgi telgmeridiaanist. Kõrgused on ellipsoidaalsed: Eestis liitke kõrgusele merepinnast 19 m.</translation>
</message>
<message>
  <source>It also gives the distortion as 1:n, and the side of the largest map sheet on which that stays under 0.1 mm.</source>
  <translation>Lisaks antakse moonutus kujul 1:n ja suurima kaardilehe küljepikkus, millel moonutus jääb alla 0.1 mm.</translation>
</message>
<message>
  <source>Example: the table of towns in L-EST97 gives −65 ppm for Tartu.</source>
  <translation>Näide: L-EST97 linnade tabel annab Tartu kohta −65 ppm.</translation>
</message>
<message>
  <source>Grid</source>
  <translation>Projektsioon</translation>
</message>
<message>
  <source>Estonian towns, instead of the ranges</source>
  <translation>Eesti linnad vahemike asemel</translation>
</message>
<message>
  <source>From (degrees of latitude, or km from the meridian)</source>
  <translation>Alates (laiuskraadides või km telgmeridiaanist)</translation>
</message>
<message>
  <source>To</source>
  <translation>Kuni</translation>
</message>
<message>
  <source>Step</source>
  <translation>Samm</translation>
</message>
<message>
  <source>Lowest ellipsoidal height (m)</source>
  <translation>Vähim ellipsoidaalne kõrgus (m)</translation>
</message>
<message>
  <source>Highest ellipsoidal height (m)</source>
  <translation>Suurim ellipsoidaalne kõrgus (m)</translation>
</message>
<message>
  <source>Step of height (m)</source>
  <translation>Kõrguse samm (m)</translation>
</message>
<message>
  <source>Latitude of a transverse Mercator table</source>
  <translation>Laius Mercatori põiksilindrilise projektsiooni tabelis</translation>
</message>
<message>
  <source>Combined factors</source>
  <translation>Ühendatud mõõtkavategurid</translation>
</message>
<message>
  <source>Combined factors of {system}</source>
  <translation>Süsteemi {system} ühendatud mõõtkavategurid</translation>
</message>
<message>
  <source>Grid distance = horizontal distance × combined factor. 1 ppm is 1 mm in 1 km. Heights are above the ellipsoid.</source>
  <translation>Joone pikkus projektsioonis = horisontaalprojektsioon × ühendatud mõõtkavategur. 1 ppm on 1 mm 1 km kohta. Kõrgused on ellipsoidist.</translation>
</message>
<message>
  <source>'Sheet' is the side of the largest map sheet on which the distortion stays under 0.1 mm.</source>
  <translation>„Leht“ on suurima kaardilehe küljepikkus, millel moonutus jääb alla 0.1 mm.</translation>
</message>
<message>
  <source>Combined factor</source>
  <translation>Ühendatud tegur</translation>
</message>
<message>
  <source>Distortion</source>
  <translation>Moonutus</translation>
</message>
<message>
  <source>Sheet (cm)</source>
  <translation>Leht (cm)</translation>
</message>
<message>
  <source>Town</source>
  <translation>Linn</translation>
</message>
<message>
  <source>Latitude</source>
  <translation>Laius</translation>
</message>
<message>
  <source>Height (m)</source>
  <translation>Kõrgus (m)</translation>
</message>
<message>
  <source>Latitudes and heights are from table 2.2 of the Estonian map system paper, with the latitudes of Petseri, Saku and Viimsi corrected.</source>
  <translation>Laiused ja kõrgused pärinevad Eesti kaardisüsteemi käsitleva artikli tabelist 2.2; Petseri, Saku ja Viimsi laius on parandatud.</translation>
</message>
<message>
  <source>X on the meridian (km)</source>
  <translation>X telgmeridiaanil (km)</translation>
</message>
<message>
  <source>From the meridian (km)</source>
  <translation>Kaugus telgmeridiaanist (km)</translation>
</message>
<message>
  <source>The table is for the latitude {latitude}°.</source>
  <translation>Tabel kehtib laiusel {latitude}°.</translation>
</message>
<message>
  <source>The range goes beyond where {system} holds.</source>
  <translation>Vahemik ulatub väljapoole süsteemi {system} kehtivusala.</translation>
</message>
<message>
  <source>Fit to control points</source>
  <translation>Sobita tugipunktide järgi</translation>
</message>
<message>
  <source>From points known in both systems, fits a shift, a similarity or an affine transformation by least squares, or goes by triangles, and applies it to a layer. Z, M and curves are kept.</source>
  <translation>Leiab mõlemas süsteemis teadaolevate punktide järgi vähimruutude meetodil nihke, sarnasus- või afiinse teisenduse või teisendab kolmnurkade kaupa, ning rakendab tulemuse kihile. Z, M ja kõverad säilivad.</translation>
</message>
<message>
  <source>With a source system, the published route runs first and the fit corrects what it leaves. With 'none', as for a local town grid, the fit does everything.</source>
  <translation>Kui lähtesüsteem on valitud, tehakse esmalt avaldatud teisendus ja sobitus parandab selle jääkvea. Valikuga 'none', näiteks linna kohaliku süsteemi puhul, teeb kogu töö sobitus.</translation>
</message>
<message>
  <source>The leave-one-out error is how far each control point is from a fit to the others: the accuracy to expect. Suspected blunders are reported, but stay in the fit.</source>
  <translation>Ristvalideerimise viga näitab, kui kaugele jääb iga tugipunkt ülejäänute järgi tehtud sobitusest: see on oodatav täpsus. Võimalikest jämedatest vigadest teatatakse, kuid need punktid jäävad sobitusse.</translation>
</message>
<message>
  <source>Example: from Gauss-Lambert-North to L-EST97, four old survey marks and 'similarity' remove the local error of the 5 m datum shift.</source>
  <translation>Näide: süsteemist Gauss-Lambert-North süsteemi L-EST97 teisendamisel kõrvaldavad neli vana kindelpunkti ja mudel 'similarity' 5 m täpsusega daatumiteisenduse kohaliku vea.</translation>
</message>
<message>
  <source>Old X (north)</source>
  <translation>Vana X (põhi)</translation>
</message>
<message>
  <source>Old Y (east)</source>
  <translation>Vana Y (ida)</translation>
</message>
<message>
  <source>New X (north)</source>
  <translation>Uus X (põhi)</translation>
</message>
<message>
  <source>New Y (east)</source>
  <translation>Uus Y (ida)</translation>
</message>
<message>
  <source>Control points</source>
  <translation>Tugipunktid</translation>
</message>
<message>
  <source>Model</source>
  <translation>Mudel</translation>
</message>
<message>
  <source>Source system ('none': a local grid)</source>
  <translation>Lähtesüsteem ('none': kohalik süsteem)</translation>
</message>
<message>
  <source>Fitted</source>
  <translation>Sobitatud</translation>
</message>
<message>
  <source>Residuals</source>
  <translation>Hälbed</translation>
</message>
<message>
  <source>RMS (m)</source>
  <translation>Keskmine ruutviga (m)</translation>
</message>
<message>
  <source>Leave-one-out error (m)</source>
  <translation>Ristvalideerimise viga (m)</translation>
</message>
<message>
  <source>PROJ pipeline, east first</source>
  <translation>PROJ-i teisendusahel, idakoordinaat esimesena</translation>
</message>
<message>
  <source>{count} of the features reach outside the hull of the control points, where the fit is extrapolated and may be far worse.</source>
  <translation>{count} objekti ulatub tugipunktidega piiratud alast välja, kus sobitust ekstrapoleeritakse ja see võib olla palju ebatäpsem.</translation>
</message>
<message>
  <source>Choose four different fields for the coordinates of the control points.</source>
  <translation>Valige tugipunktide koordinaatideks neli erinevat välja.</translation>
</message>
<message>
  <source>Swap the two fields.</source>
  <translation>Vahetage need kaks välja omavahel.</translation>
</message>
<message>
  <source>Control points left out, as a coordinate is missing or bad: {names}.</source>
  <translation>Puuduva või vigase koordinaadi tõttu välja jäetud tugipunktid: {names}.</translation>
</message>
<message>
  <source>Identify an unknown system</source>
  <translation>Tuvasta tundmatu süsteem</translation>
</message>
<message>
  <source>For a layer with no CRS or a wrong one: ranks the systems and axis orders that put it in Estonia or Finland. Each is a point where the middle of the data would land, with the reason. Look at them over a map.</source>
  <translation>Kihile, mille koordinaatsüsteem puudub või on vale: järjestab süsteemid ja telgede järjekorrad, millega kiht satub Eestisse või Soome. Iga variant esitatakse koos põhjendusega punktina kohas, kuhu satuks andmete keskpaik. Vaadake neid kaardi taustal.</translation>
</message>
<message>
  <source>A place that the data is known to be near sharpens the ranking. Some systems are too alike for numbers to separate, such as L-EST97 and TM-Baltic93, and the reason says so.</source>
  <translation>Koht, mille lähedal andmed teadaolevalt asuvad, täpsustab järjestust. Mõned süsteemid, näiteks L-EST97 ja TM-Baltic93, on arvude järgi eristamiseks liiga sarnased; see on siis põhjenduses kirjas.</translation>
</message>
<message>
  <source>Example: eastings near 3 385 000 and northings near 6 675 000 are YKJ, in Helsinki.</source>
  <translation>Näide: idakoordinaadid umbes 3 385 000 ja põhjakoordinaadid umbes 6 675 000 on süsteemis YKJ ja asuvad Helsingis.</translation>
</message>
<message>
  <source>A place that it is near</source>
  <translation>Koht, mille lähedal andmed asuvad</translation>
</message>
<message>
  <source>Candidate systems</source>
  <translation>Võimalikud süsteemid</translation>
</message>
<message>
  <source>The layer has no coordinates.</source>
  <translation>Kihil ei ole koordinaate.</translation>
</message>
<message>
  <source>No system puts these coordinates in Estonia or Finland. For a local grid, run 'Fit to control points'.</source>
  <translation>Üheski süsteemis ei satu need koordinaadid Eestisse ega Soome. Kohaliku süsteemi puhul käivitage „Sobita tugipunktide järgi“.</translation>
</message>
<message>
  <source>The place (NEAR) is not in Estonia or Finland. Give it as east,north [CRS].</source>
  <translation>Koht (NEAR) ei asu Eestis ega Soomes. Sisestage see kujul ida,põhi [CRS].</translation>
</message>
<message>
  <source>The files are by the National Land Survey of Finland (NLS), under the licence CC BY 4.0.</source>
  <translation>Failide autor on Soome maamõõduamet (National Land Survey of Finland, NLS), litsents CC BY 4.0.</translation>
</message>
<message>
  <source>Install Finland's official files</source>
  <translation>Paigalda Soome ametlikud failid</translation>
</message>
<message>
  <source>Installs the triangulation that takes KKJ to ETRS89 within 0.1 m, and the models for the heights N43, N60 and N2000: six files, 2.2 MB. They go in PROJ's user folder, where QGIS finds them too.</source>
  <translation>Paigaldab kolmnurgavõrgu, mis teisendab süsteemist KKJ süsteemi ETRS89 täpsusega 0.1 m, ning kõrgussüsteemide N43, N60 ja N2000 mudelid: kuus faili, 2.2 MB. Need pannakse PROJ-i kasutajakausta, kust ka QGIS need leiab.</translation>
</message>
<message>
  <source>Example: leave the folder empty to download them from cdn.proj.org. On a machine without a network, copy them to a folder and choose it. Each file is checked against its SHA-256 checksum.</source>
  <translation>Näide: failide allalaadimiseks aadressilt cdn.proj.org jätke kaust valimata. Võrguühenduseta arvutis kopeerige failid kausta ja valige see. Iga faili kontrollitakse SHA-256 kontrollsumma järgi.</translation>
</message>
<message>
  <source>Folder with the files (empty: download them)</source>
  <translation>Failide kaust (tühi: laaditakse alla)</translation>
</message>
<message>
  <source>Number of files in place</source>
  <translation>Paigaldatud failide arv</translation>
</message>
<message>
  <source>PROJ's user folder</source>
  <translation>PROJ-i kasutajakaust</translation>
</message>
<message>
  <source>{folder} holds none of the files: {names}.</source>
  <translation>Kaustas {folder} ei ole ühtki neist failidest: {names}.</translation>
</message>
<message>
  <source>{name} is already installed.</source>
  <translation>{name} on juba paigaldatud.</translation>
</message>
<message>
  <source>{name} is not in the folder, so it was not installed.</source>
  <translation>Faili {name} ei ole kaustas, seega jäi see paigaldamata.</translation>
</message>
<message>
  <source>Installed {path}</source>
  <translation>Paigaldatud: {path}</translation>
</message>
<message>
  <source>{variable} is set, so the plugin reads the files from {folder} instead.</source>
  <translation>{variable} on määratud, seega loeb plugin faile hoopis kaustast {folder}.</translation>
</message>
<message>
  <source>{origin} is incomplete or altered: its SHA-256 checksum is not the official one. It was not installed.</source>
  <translation>{origin} on poolik või muudetud: selle SHA-256 kontrollsumma erineb ametlikust. Faili ei paigaldatud.</translation>
</message>
<message>
  <source>True lengths and areas</source>
  <translation>Tegelikud pikkused ja pindalad</translation>
</message>
<message>
  <source>Adds each feature's length and area on the grid, on the ellipsoid and on the ground. The length of a polygon is its perimeter. Holes and curves are included.</source>
  <translation>Lisab iga objekti pikkuse ja pindala projektsiooni tasandil, ellipsoidil ja maapinnal. Polügooni pikkus on selle ümbermõõt. Auke ja kõveraid arvestatakse.</translation>
</message>
<message>
  <source>The ground is level, at the feature's height: slopes add nothing. The height comes from the DEM, the constant or Z: the first of these that is given.</source>
  <translation>Maapind loetakse rõhtsaks ja objekti kõrgusel olevaks: kalle ei lisa midagi. Kõrgus võetakse kõrgusmudelist, konstandist või Z-ist: esimesest, mis on antud.</translation>
</message>
<message>
  <source>Example: a hectare on the meridian of ETRS-TM35FIN has 9992 m² on the grid.</source>
  <translation>Näide: hektar süsteemi ETRS-TM35FIN telgmeridiaanil on projektsiooni tasandil 9992 m².</translation>
</message>
<message>
  <source>Measured</source>
  <translation>Mõõdetud</translation>
</message>
<message>
  <source>the feature has no geometry</source>
  <translation>objektil ei ole geomeetriat</translation>
</message>
<message>
  <source>the polygon is not valid, so its area may be wrong</source>
  <translation>polügoon ei ole korrektne, seega võib selle pindala olla vale</translation>
</message>
<message>
  <source>Reduce lines</source>
  <translation>Redutseeri jooned</translation>
</message>
<message>
  <source>Writes one feature for each segment, with every step from the slope distance to the grid distance, the factors, and the azimuth, convergence, arc-to-chord correction and grid bearing at its start.</source>
  <translation>Loob iga lõigu kohta objekti, millel on kõik sammud kaldjoonest kuni pikkuseni projektsioonis, tegurid ning asimuut, meridiaanide koonduvus, suunaparand ja direktsiooninurk lõigu alguses.</translation>
</message>
<message>
  <source>With a field of measured slope distances, each is reduced to the grid, and 'misclosure' is that less the distance between the coordinates. Without one, the coordinates are taken back to the ground.</source>
  <translation>Kui on valitud mõõdetud kaldjoonte väli, redutseeritakse iga joon projektsiooni tasandile ja 'misclosure' (sulgemisviga) on saadud pikkus miinus koordinaatidest arvutatud pikkus. Muidu taandatakse koordinaatidest arvutatud pikkus tagasi maapinnale.</translation>
</message>
<message>
  <source>Heights come from the two fields, the DEM, the constant or Z: the first of these that is given. A segment that can't be reduced gets its reason in 'problem'.</source>
  <translation>Kõrgused võetakse kahelt väljalt, kõrgusmudelist, konstandist või Z-ist: esimesest, mis on antud. Kui lõiku ei saa redutseerida, on põhjus väljal 'problem'.</translation>
</message>
<message>
  <source>Example: 5000 m measured between the ellipsoidal heights 115.165 and 184.835 m is 4999.515 m horizontally and 4999.397 m on the ellipsoid.</source>
  <translation>Näide: ellipsoidaalsete kõrguste 115.165 ja 184.835 m vahel mõõdetud 5000 m joone horisontaalprojektsioon on 4999.515 m ja pikkus ellipsoidil 4999.397 m.</translation>
</message>
<message>
  <source>Measured slope distance (m)</source>
  <translation>Mõõdetud kaldjoon (m)</translation>
</message>
<message>
  <source>Height at the start (m)</source>
  <translation>Alguspunkti kõrgus (m)</translation>
</message>
<message>
  <source>Height at the end (m)</source>
  <translation>Lõpp-punkti kõrgus (m)</translation>
</message>
<message>
  <source>Reduced lines</source>
  <translation>Redutseeritud jooned</translation>
</message>
<message>
  <source>Choose both height fields, or neither.</source>
  <translation>Valige mõlemad kõrguse väljad või mitte kumbki.</translation>
</message>
<message>
  <source>An arc is reduced as the straight lines between its three points.</source>
  <translation>Kaar redutseeritakse selle kolme punkti vaheliste sirglõikudena.</translation>
</message>
<message>
  <source>the feature has no line</source>
  <translation>objektil ei ole joont</translation>
</message>
<message>
  <source>a measured distance needs a line of one segment</source>
  <translation>mõõdetud joonepikkus eeldab ühest lõigust koosnevat joont</translation>
</message>
<message>
  <source>Register the systems in QGIS</source>
  <translation>Registreeri süsteemid QGIS-is</translation>
</message>
<message>
  <source>Adds the Estonia 1937 systems to QGIS as user CRSs with their datum shift, and pins the plugin's Pulkovo 1942 and KKJ operations in the open project. Left alone, QGIS may shift Soviet data in Estonia with Russian parameters, about 6 m off.</source>
  <translation>Lisab Estonia 1937 süsteemid koos daatumiteisendusega QGIS-i kasutaja koordinaatsüsteemideks ning kinnistab avatud projektis plugina Pulkovo 1942 ja KKJ teisendused. Muidu võib QGIS teisendada Eesti nõukogudeaegseid andmeid Venemaa parameetritega, mis annab umbes 6 m vea.</translation>
</message>
<message>
  <source>Each is checked against a known point. An operation that you chose yourself is kept, and a second run changes nothing. Run it again after installing Finland's official files.</source>
  <translation>Igaüht kontrollitakse teadaoleva punktiga. Teie enda valitud teisendus jääb alles ja teistkordne käivitamine ei muuda midagi. Pärast Soome ametlike failide paigaldamist käivitage see uuesti.</translation>
</message>
<message>
  <source>Example: afterwards, choose Gauss-Lambert-North in the Georeferencer for a pre-war map.</source>
  <translation>Näide: seejärel valige sõjaeelse kaardi jaoks georefereerijas Gauss-Lambert-North.</translation>
</message>
<message>
  <source>Number of CRSs added</source>
  <translation>Lisatud koordinaatsüsteemide arv</translation>
</message>
<message>
  <source>Number of operations pinned</source>
  <translation>Kinnistatud teisenduste arv</translation>
</message>
<message>
  <source>CRSs added: {added}. Operations pinned: {pinned}.</source>
  <translation>Lisatud koordinaatsüsteeme: {added}. Kinnistatud teisendusi: {pinned}.</translation>
</message>
<message>
  <source>Nothing changed.</source>
  <translation>Midagi ei muutunud.</translation>
</message>
<message>
  <source>{system} is already USER:{number}.</source>
  <translation>{system} on juba olemas kui USER:{number}.</translation>
</message>
<message>
  <source>{system} could not be added as a user CRS.</source>
  <translation>Süsteemi {system} ei õnnestunud kasutaja koordinaatsüsteemina lisada.</translation>
</message>
<message>
  <source>Added {system} as USER:{number}.</source>
  <translation>{system} lisati kui USER:{number}.</translation>
</message>
<message>
  <source>Kept your own operation for {pair}.</source>
  <translation>Teie enda teisendus {pair} jäi alles.</translation>
</message>
<message>
  <source>Pinned {pair}.</source>
  <translation>Kinnistatud: {pair}.</translation>
</message>
<message>
  <source>QGIS can't run our operation for {pair}, so it was not pinned.</source>
  <translation>QGIS ei saa plugina teisendust {pair} käivitada, seega jäi see kinnistamata.</translation>
</message>
<message>
  <source>Reproject layer</source>
  <translation>Projitseeri kiht ümber</translation>
</message>
<message>
  <source>Converts a layer between Estonian and Finnish coordinate systems, old and new. The log gives each step and the accuracy.</source>
  <translation>Teisendab kihi Eesti ja Soome vanade ja uute koordinaatsüsteemide vahel. Logis on kirjas iga samm ja täpsus.</translation>
</message>
<message>
  <source>Example: for a pre-war survey of northern Estonia, choose the source Gauss-Lambert-North and the target L-EST97. The point north −32 800.92, east −4 759.72 becomes north 6 518 829.70, east 553 011.68, good to about 5 m.</source>
  <translation>Näide: Põhja-Eesti sõjaeelse mõõdistuse puhul valige lähtesüsteemiks Gauss-Lambert-North ja sihtsüsteemiks L-EST97. Punktist põhi −32 800.92, ida −4 759.72 saab põhi 6 518 829.70, ida 553 011.68, täpsusega umbes 5 m.</translation>
</message>
<message>
  <source>The source 'layer' is the layer's own CRS. Name a system if that is missing or wrong. Tick 'Swap axes' if the layer has the northing where QGIS expects the easting.</source>
  <translation>Lähtesüsteem 'layer' on kihi enda koordinaatsüsteem. Kui see puudub või on vale, valige süsteem ise. Märkige „Vaheta teljed“, kui kihil on põhjakoordinaat seal, kus QGIS ootab idakoordinaati.</translation>
</message>
<message>
  <source>A feature that can't be converted stays in the output without a geometry, and goes whole to the layer of rejected features with the reason.</source>
  <translation>Objekt, mida ei saa teisendada, jääb väljundisse geomeetriata ning lisatakse tervikuna koos põhjusega teisendamata objektide kihile.</translation>
</message>
<message>
  <source>The method 'best' uses Finland's official triangulation where it is installed, and otherwise the datum's Helmert shift. 'nga' is NGA's shift for Estonia 1937 and Pulkovo 1942. 'series-1947' is the direct method between Gauss-Lambert and Estonia1937-GK. To change Finnish heights on Z, choose both height systems.</source>
  <translation>Meetod 'best' kasutab Soome ametlikku kolmnurgavõrku, kui see on paigaldatud, muidu aga daatumi Helmerti teisendust. 'nga' on NGA teisendus daatumitele Estonia 1937 ja Pulkovo 1942. 'series-1947' on otsene meetod Gauss-Lamberti ja Estonia1937-GK vahel. Z-is olevate Soome kõrguste teisendamiseks valige mõlemad kõrgussüsteemid.</translation>
</message>
<message>
  <source>Swap axes</source>
  <translation>Vaheta teljed</translation>
</message>
<message>
  <source>Reprojected</source>
  <translation>Ümberprojitseeritud</translation>
</message>
<message>
  <source>The layer has no Z, so it has no heights to change. Leave the heights unchanged.</source>
  <translation>Kihil ei ole Z-i, seega pole ka kõrgusi, mida teisendada. Jätke kõrgused muutmata.</translation>
</message>
<message>
  <source>The layer's CRS is {crs}, but it is read as {system}.</source>
  <translation>Kihi koordinaatsüsteem on {crs}, kuid kihti loetakse süsteemis {system}.</translation>
</message>
<message>
  <source>Reproject raster</source>
  <translation>Projitseeri raster ümber</translation>
</message>
<message>
  <source>Warps a georeferenced scan or a DEM by the same operation as 'Reproject layer', so that rasters and vectors stay on top of each other. The palette, nodata and alpha are kept, and the values of a DEM are not changed to another height system.</source>
  <translation>Teisendab georefereeritud skaneeringu või kõrgusmudeli sama teisendusega nagu „Projitseeri kiht ümber“, nii et rastrid ja vektorid jäävad kohakuti. Palett, puuduvate andmete väärtus ja alfakanal säilivad ning kõrgusmudeli väärtusi teise kõrgussüsteemi ei teisendata.</translation>
</message>
<message>
  <source>Choose 'nearest' for maps with a palette and for classes, and 'bilinear' or 'cubic' for photos and DEMs.</source>
  <translation>Paletiga kaartide ja klasside jaoks valige 'nearest', fotode ja kõrgusmudelite jaoks 'bilinear' või 'cubic'.</translation>
</message>
<message>
  <source>Example: a pre-war sheet with a world file, from Gauss-Lambert-South to L-EST97.</source>
  <translation>Näide: world-failiga sõjaeelne kaardileht süsteemist Gauss-Lambert-South süsteemi L-EST97.</translation>
</message>
<message>
  <source>Input layer</source>
  <translation>Sisendkiht</translation>
</message>
<message>
  <source>Resampling</source>
  <translation>Pikslite ümberarvutus</translation>
</message>
<message>
  <source>Resolution, in the target's units (empty: as the input)</source>
  <translation>Piksli suurus sihtsüsteemi ühikutes (tühi: nagu sisendil)</translation>
</message>
<message>
  <source>The resolution {resolution} is larger than the raster. It is in the target's units, which may be degrees.</source>
  <translation>Piksli suurus {resolution} on suurem kui raster. See on sihtsüsteemi ühikutes, mis võivad olla kraadid.</translation>
</message>
<message>
  <source>The colours of a palette can't be blended, so the resampling is 'nearest'.</source>
  <translation>Paleti värve ei saa segada, seega on pikslite ümberarvutuse meetod 'nearest'.</translation>
</message>
<message>
  <source>Only the file's own nodata value is kept, and not those that are set in the layer's properties.</source>
  <translation>Säilib ainult faili enda nodata-väärtus, mitte kihi omadustes määratud väärtused.</translation>
</message>
<message>
  <source>No part of the raster can be converted: {reason}.</source>
  <translation>Rastri ühtki osa ei saa teisendada: {reason}.</translation>
</message>
<message>
  <source>left out, because {reason}</source>
  <translation>välja jäetud, sest {reason}</translation>
</message>
<message>
  <source>About {percent} % of the raster: {caution}.</source>
  <translation>Umbes {percent} % rastrist: {caution}.</translation>
</message>
<message>
  <source>The raster crosses 58°36′, where {system} has a step. Clip it there, or choose Gauss-Lambert-North-offset or Gauss-Lambert-South-offset.</source>
  <translation>Raster ületab paralleeli 58°36′, kus süsteemis {system} on hüpe. Lõigake raster sealt pooleks või valige Gauss-Lambert-North-offset või Gauss-Lambert-South-offset.</translation>
</message>
<message>
  <source>Too little of the raster can be converted.</source>
  <translation>Rastrist saab teisendada liiga väikese osa.</translation>
</message>
<message>
  <source>Scale factor raster</source>
  <translation>Mõõtkavateguri raster</translation>
</message>
<message>
  <source>Maps how much a grid distorts, at the centre of each cell: the scale factor, the same in ppm (mm per km), the distortion of areas in ppm, or the meridian convergence in degrees.</source>
  <translation>Kaardistab projektsiooni moonutuse iga piksli keskpunktis: mõõtkavateguri, sama ppm-ides (mm km kohta), pindalamoonutuse ppm-ides või meridiaanide koonduvuse kraadides.</translation>
</message>
<message>
  <source>With a height or a DEM it is the combined factor, from the ground to the grid. The extent defaults to the system's country.</source>
  <translation>Kõrguse või kõrgusmudeliga saadakse ühendatud mõõtkavategur maapinnalt projektsiooni tasandile. Vaikimisi on ulatuseks riik, kus süsteem on kasutusel.</translation>
</message>
<message>
  <source>Example: L-EST97, a resolution of 1000 m and 'ppm' show central Estonia at −68 ppm: 1 km is 68 mm short.</source>
  <translation>Näide: L-EST97, piksli suurus 1000 m ja 'ppm' annavad Kesk-Eestis −68 ppm: 1 km on 68 mm lühem.</translation>
</message>
<message>
  <source>Extent (empty: the country)</source>
  <translation>Ulatus (tühi: kogu riik)</translation>
</message>
<message>
  <source>Resolution (m)</source>
  <translation>Piksli suurus (m)</translation>
</message>
<message>
  <source>Quantity</source>
  <translation>Arvutatav suurus</translation>
</message>
<message>
  <source>Scale factor</source>
  <translation>Mõõtkavategur</translation>
</message>
<message>
  <source>Minimum</source>
  <translation>Miinimum</translation>
</message>
<message>
  <source>Maximum</source>
  <translation>Maksimum</translation>
</message>
<message>
  <source>Choose the quantity 'area-ppm'.</source>
  <translation>Valige arvutatavaks suuruseks 'area-ppm'.</translation>
</message>
<message>
  <source>The extent lies outside the country where {system} is used.</source>
  <translation>Ulatus jääb väljapoole riiki, kus {system} on kasutusel.</translation>
</message>
<message>
  <source>No cell has a value: the extent lies off the DEM or the geoid, or beyond the projection.</source>
  <translation>Ühelgi pikslil ei ole väärtust: ulatus jääb väljapoole kõrgusmudelit, geoidi või projektsiooni kehtivusala.</translation>
</message>
<message>
  <source>The grid is {system}.</source>
  <translation>Projektsioon on {system}.</translation>
</message>
<message>
  <source>Map sheet grid</source>
  <translation>Kaardilehtede võrk</translation>
</message>
<message>
  <source>Makes the map sheets of the whole country, of an extent, or only those that a layer's features touch. The result serves as the coverage layer of a print atlas.</source>
  <translation>Loob kogu riigi või valitud ulatuse kaardilehed või ainult need, mida kihi objektid puudutavad. Tulemus sobib trükiatlase kattekihiks.</translation>
</message>
<message>
  <source>The old KKJ sheets lie in six zones. They are written in YKJ, with their own zone and corners as fields.</source>
  <translation>Vanad KKJ lehed asuvad kuues tsoonis. Need salvestatakse süsteemis YKJ ning lehe enda tsoon ja nurgad lisatakse väljadena.</translation>
</message>
<message>
  <source>Example: Estonia at 1:10000, with the layer of a road, gives the orthophoto sheets along the road.</source>
  <translation>Näide: lehejaotus Estonia mõõtkavas 1:10000 ja tee kiht annavad tee äärde jäävad ortofotolehed.</translation>
</message>
<message>
  <source>Only the sheets that this layer touches</source>
  <translation>Ainult lehed, mida see kiht puudutab</translation>
</message>
<message>
  <source>Sheets</source>
  <translation>Lehed</translation>
</message>
<message>
  <source>The extent or the layer is empty, or lies wholly off the grid of {division}. Check its CRS, and the division.</source>
  <translation>Ulatus või kiht on tühi või jääb lehejaotusest {division} täielikult välja. Kontrollige selle koordinaatsüsteemi ja lehejaotust.</translation>
</message>
<message>
  <source>Sheets: {count}.</source>
  <translation>Lehti: {count}.</translation>
</message>
<message>
  <source>Sheets by name</source>
  <translation>Lehed nomenklatuuri järgi</translation>
</message>
<message>
  <source>Makes the polygons of named map sheets, from pasted text or a field. The division and the scale are found from each name, in any letter case. Bare digits are Estonian unless you choose the division.</source>
  <translation>Loob kleebitud tekstis või väljal nimetatud kaardilehtede polügoonid. Lehejaotus ja mõõtkava leitakse nomenklatuurist, suur- ja väiketähti eristamata. Ainult numbritest koosnev nomenklatuur loetakse Eesti omaks, kui te lehejaotust ei vali.</translation>
</message>
<message>
  <source>The layer is in the first sheet's system. A sheet that is named twice is written once. A bad name is reported in the log, and the rest go on.</source>
  <translation>Kiht luuakse esimese lehe süsteemis. Kaks korda nimetatud leht salvestatakse üks kord. Vigasest nomenklatuurist teatatakse logis ja ülejäänutega jätkatakse.</translation>
</message>
<message>
  <source>Example: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338</source>
  <translation>Näide: 61.934, 61-934-2, 590332B2, V3133A, 2123 09 C, 668:338</translation>
</message>
<message>
  <source>Names, with commas or on separate lines</source>
  <translation>Nomenklatuurid komadega eraldatult või eri ridadel</translation>
</message>
<message>
  <source>Field with names</source>
  <translation>Nomenklatuuri väli</translation>
</message>
<message>
  <source>Division</source>
  <translation>Lehejaotus</translation>
</message>
<message>
  <source>Bad names: {count}.</source>
  <translation>Vigaseid nomenklatuure: {count}.</translation>
</message>
<message>
  <source>Give names (NAMES), or a layer and its field of names (INPUT and FIELD).</source>
  <translation>Sisestage nomenklatuurid (NAMES) või valige kiht ja selle nomenklatuuri väli (INPUT ja FIELD).</translation>
</message>
<message>
  <source>Computation sheet of 1947</source>
  <translation>1947. aasta arvutusskeem</translation>
</message>
<message>
  <source>Fills in H. Muischneek's numbered computation sheet for one point, from Gauss-Lambert to Gauss-Krüger or back, so that an old sheet can be checked line by line. Each line is rounded as it was by hand, with the unrounded value beside it, and angles are in degrees and gon. The exact result is at the top.</source>
  <translation>Täidab ühe punkti kohta H. Muischneeki nummerdatud arvutusskeemi Gauss-Lamberti koordinaatidest Gauss-Krügeri koordinaatideks või tagasi, et vana arvutust saaks rida-realt kontrollida. Iga rida on ümardatud nagu käsitsi arvutades, kõrval on ümardamata väärtus ning nurgad on kraadides ja goonides. Täpne tulemus on ülal.</translation>
</message>
<message>
  <source>Example: north −32 800.92 and east −4 759.72, from Gauss-Lambert-North to Estonia1937-GK24, give the paper's X 6 520 682.59 and Y 53 031.19.</source>
  <translation>Näide: põhi −32 800.92 ja ida −4 759.72 annavad süsteemist Gauss-Lambert-North süsteemi Estonia1937-GK24 teisendades artiklis toodud X 6 520 682.59 ja Y 53 031.19.</translation>
</message>
<message>
  <source>X (north)</source>
  <translation>X (põhi)</translation>
</message>
<message>
  <source>Y (east)</source>
  <translation>Y (ida)</translation>
</message>
<message>
  <source>Name of the point</source>
  <translation>Punkti nimi</translation>
</message>
<message>
  <source>The point: {caution}.</source>
  <translation>Punkt: {caution}.</translation>
</message>
<message>
  <source>Untick 'Swap axes' (SWAP_AXES).</source>
  <translation>Eemaldage märge „Vaheta teljed“ (SWAP_AXES).</translation>
</message>
<message>
  <source>Tick 'Swap axes' (SWAP_AXES).</source>
  <translation>Märkige „Vaheta teljed“ (SWAP_AXES).</translation>
</message>
<message>
  <source>These height systems are Finland's, but the data lies outside Finland. Leave the heights unchanged.</source>
  <translation>Need on Soome kõrgussüsteemid, kuid andmed asuvad väljaspool Soomet. Jätke kõrgused muutmata.</translation>
</message>
<message>
  <source>The coordinates look like degrees, but are read as metres in {system}. If they are degrees, choose a geographic source, such as WGS84.</source>
  <translation>Koordinaadid näivad olevat kraadid, kuid neid loetakse meetritena süsteemis {system}. Kui need on kraadid, valige geograafiline lähtesüsteem, näiteks WGS84.</translation>
</message>
<message>
  <source>To convert them anyway, tick 'Allow data outside the system's area' (ALLOW_OUTSIDE).</source>
  <translation>Et need siiski teisendada, märkige „Luba andmed väljaspool süsteemi piirkonda“ (ALLOW_OUTSIDE).</translation>
</message>
<message>
  <source>In the layer's CRS, the coordinates lie outside {area}. If that CRS is wrong, choose the source system, or run 'Identify an unknown system'.</source>
  <translation>Kihi koordinaatsüsteemis jäävad koordinaadid väljapoole piirkonda {area}. Kui see koordinaatsüsteem on vale, valige lähtesüsteem või käivitage „Tuvasta tundmatu süsteem“.</translation>
</message>
<message>
  <source>QGIS gives no accuracy for its step to ETRS89 at this place. It may be off by hundreds of metres.</source>
  <translation>QGIS ei anna selles kohas oma ETRS89-sse teisendamise sammu täpsust. Viga võib olla sadu meetreid.</translation>
</message>
<message>
  <source>QGIS can't take a coordinate to ETRS89</source>
  <translation>QGIS ei saa koordinaati süsteemi ETRS89 teisendada</translation>
</message>
<message>
  <source>The layer has no CRS. Choose its system in 'Source system' (SOURCE). If you don't know it, run 'Identify an unknown system'.</source>
  <translation>Kihil ei ole koordinaatsüsteemi. Valige see parameetris „Lähtesüsteem“ (SOURCE). Kui te seda ei tea, käivitage „Tuvasta tundmatu süsteem“.</translation>
</message>
<message>
  <source>The layer's CRS has a datum shift of its own. Ours is used, so QGIS draws the two a few metres apart.</source>
  <translation>Kihi koordinaatsüsteemil on oma daatumiteisendus. Kasutatakse plugina oma, seega kuvab QGIS need kaks kihti mõne meetri võrra nihkes.</translation>
</message>
<message>
  <source>{system} has no CRS in QGIS, as it joins two zones. The output has none, and won't lie in the right place on a map.</source>
  <translation>Süsteemile {system} ei vasta QGIS-is ükski koordinaatsüsteem, sest see ühendab kaht tsooni. Väljund jääb koordinaatsüsteemita ega satu kaardil õigesse kohta.</translation>
</message>
<message>
  <source>it is longer than the official file</source>
  <translation>see on ametlikust failist pikem</translation>
</message>
<message>
  <source>{url} could not be downloaded: {cause}</source>
  <translation>Faili {url} ei õnnestunud alla laadida: {cause}</translation>
</message>
<message>
  <source>The extent can't be read. Give it as west,east,south,north [CRS].</source>
  <translation>Ulatust ei saa lugeda. Sisestage see kujul lääs,ida,lõuna,põhi [CRS].</translation>
</message>
<message>
  <source>The extent lies beyond where {system} holds.</source>
  <translation>Ulatus jääb väljapoole süsteemi {system} kehtivusala.</translation>
</message>
<message>
  <source>The input has a field '{name}', so the new one is '{free}'.</source>
  <translation>Sisendis on juba väli '{name}', seega on uue välja nimi '{free}'.</translation>
</message>
<message>
  <source>Model: {model}. Control points: {count}.</source>
  <translation>Mudel: {model}. Tugipunkte: {count}.</translation>
</message>
<message>
  <source>RMS of the residuals: {rms} m.</source>
  <translation>Keskmine ruutviga hälvete järgi: {rms} m.</translation>
</message>
<message>
  <source>Triangles pass through every control point, so only the leave-one-out error shows their accuracy.</source>
  <translation>Kolmnurgad läbivad kõiki tugipunkte, seega näitab nende täpsust ainult ristvalideerimise viga.</translation>
</message>
<message>
  <source>Leave-one-out error: {rms} m. Expect that between the control points.</source>
  <translation>Ristvalideerimise viga: {rms} m. Sellist viga võib oodata tugipunktide vahel.</translation>
</message>
<message>
  <source>There is no spare control point, so nothing checks the fit, and its accuracy is unknown.</source>
  <translation>Ühtki lisatugipunkti ei ole, seega ei saa sobitust kontrollida ja selle täpsus on teadmata.</translation>
</message>
<message>
  <source>Suspected blunders: {names}. They are still in the fit: check or remove them.</source>
  <translation>Jämeda vea kahtlusega punktid: {names}. Need on endiselt sobituses: kontrollige neid või eemaldage need.</translation>
</message>
<message>
  <source>The control points are mirrored. North and east are probably swapped in one pair of fields.</source>
  <translation>Tugipunktid on peegelpildis. Tõenäoliselt on ühes väljapaaris põhja- ja idakoordinaat vahetuses.</translation>
</message>
<message>
  <source>{count} of the triangles fold over, so two places land on one.</source>
  <translation>{count} kolmnurka pöördub ümber, nii et kaks kohta satuvad ühte.</translation>
</message>
<message>
  <source>Fit to control points in {system}</source>
  <translation>Sobitus tugipunktide järgi süsteemis {system}</translation>
</message>
<message>
  <source>The published route, which the fit corrects</source>
  <translation>Avaldatud teisendus, mida sobitus parandab</translation>
</message>
<message>
  <source>Parameters of the affine part</source>
  <translation>Afiinse osa parameetrid</translation>
</message>
<message>
  <source>Parameters</source>
  <translation>Parameetrid</translation>
</message>
<message>
  <source>Rotation, clockwise</source>
  <translation>Pööre päripäeva</translation>
</message>
<message>
  <source>Parameter</source>
  <translation>Parameeter</translation>
</message>
<message>
  <source>Value</source>
  <translation>Väärtus</translation>
</message>
<message>
  <source>Residuals, from the fitted point to the true one (m)</source>
  <translation>Hälbed sobitatud punktist tegelikuni (m)</translation>
</message>
<message>
  <source>Point</source>
  <translation>Punkt</translation>
</message>
<message>
  <source>Residual</source>
  <translation>Hälve</translation>
</message>
<message>
  <source>Leave-one-out</source>
  <translation>Ristvalideerimine</translation>
</message>
<message>
  <source>QGIS knows no way from {crs} to ETRS89. Choose the source system.</source>
  <translation>QGIS ei tunne teisendust süsteemist {crs} süsteemi ETRS89. Valige lähtesüsteem.</translation>
</message>
<message>
  <source>From {crs} to ETRS89 through QGIS: {operation}</source>
  <translation>Süsteemist {crs} süsteemi ETRS89 QGIS-i abil: {operation}</translation>
</message>
<message>
  <source>The grid is the layer's own unless you name one. A layer in another CRS is then converted to it, and a layer whose CRS is missing or plainly wrong is read as being in it.</source>
  <translation>Kui te projektsiooni ei vali, kasutatakse kihi oma. Kui valite, teisendatakse muus koordinaatsüsteemis kiht sellesse, puuduva või selgelt vale koordinaatsüsteemiga kiht aga loetakse selles olevaks.</translation>
</message>
<message>
  <source>The layer's CRS ({crs}) is not one of the plugin's grids. Choose the grid (SYSTEM), such as L-EST97 or ETRS-TM35FIN.</source>
  <translation>Kihi koordinaatsüsteem ({crs}) ei kuulu plugina projektsioonide hulka. Valige projektsioon (SYSTEM), näiteks L-EST97 või ETRS-TM35FIN.</translation>
</message>
<message>
  <source>Height of the ground (m)</source>
  <translation>Maapinna kõrgus (m)</translation>
</message>
<message>
  <source>Or heights from a DEM</source>
  <translation>Või kõrgused kõrgusmudelist</translation>
</message>
<message>
  <source>The heights are</source>
  <translation>Kõrguste liik</translation>
</message>
<message>
  <source>Geoid heights</source>
  <translation>Geoidi kõrgused</translation>
</message>
<message>
  <source>Sea-level heights take the geoid height from the geoid raster, or else from Finland's installed model, or else 19 m. With no height, results are on the ellipsoid.</source>
  <translation>Merepinnast arvestatud kõrguste puhul võetakse geoidi kõrgus geoidirastrist, selle puudumisel paigaldatud Soome mudelist, muidu on see 19 m. Kui kõrgust pole antud, on tulemused ellipsoidil.</translation>
</message>
<message>
  <source>Geoid heights are from '{layer}'. An error of 6.4 m in them is 1 ppm.</source>
  <translation>Geoidi kõrgused on kihilt '{layer}'. Nende 6.4 m viga annab 1 ppm.</translation>
</message>
<message>
  <source>Geoid heights are from {model}, which leaves under 0.1 ppm.</source>
  <translation>Geoidi kõrgused on mudelist {model}, millest jääv viga on alla 0.1 ppm.</translation>
</message>
<message>
  <source>The geoid height is taken as 19 m. In Finland it is 14 to 32 m, which leaves up to 2 ppm. Run 'Install Finland's official files' for the real one.</source>
  <translation>Geoidi kõrguseks võetakse 19 m. Soomes on see 14–32 m, mis jätab vea kuni 2 ppm. Tegeliku väärtuse saamiseks käivitage „Paigalda Soome ametlikud failid“.</translation>
</message>
<message>
  <source>Beyond that model the geoid height is taken as 19 m, which can leave 2 ppm or more.</source>
  <translation>Väljaspool seda mudelit võetakse geoidi kõrguseks 19 m, mis võib jätta vea 2 ppm või rohkem.</translation>
</message>
<message>
  <source>The geoid height is taken as 19 m, Estonia's mean, which leaves about 0.5 ppm there.</source>
  <translation>Geoidi kõrguseks võetakse Eesti keskmine 19 m, mis jätab Eestis umbes 0.5 ppm vea.</translation>
</message>
<message>
  <source>Geoid heights are above GRS80, so on the datum {datum} the height factor is approximate, by a few ppm.</source>
  <translation>Geoidi kõrgused on antud ellipsoidist GRS80, seega on kõrguse tegur daatumil {datum} ligikaudne, mõne ppm-i täpsusega.</translation>
</message>
<message>
  <source>Give either a height (HEIGHT) or a DEM, not both.</source>
  <translation>Andke kas kõrgus (HEIGHT) või kõrgusmudel (DEM), mitte mõlemad.</translation>
</message>
<message>
  <source>Heights are from the fields.</source>
  <translation>Kõrgused võetakse väljadelt.</translation>
</message>
<message>
  <source>Heights are from the DEM '{layer}'.</source>
  <translation>Kõrgused võetakse kõrgusmudelist '{layer}'.</translation>
</message>
<message>
  <source>The height is {height} m throughout.</source>
  <translation>Kõrgus on kõikjal {height} m.</translation>
</message>
<message>
  <source>Heights are from Z.</source>
  <translation>Kõrgused võetakse Z-ist.</translation>
</message>
<message>
  <source>No height was given, so the results are on the ellipsoid.</source>
  <translation>Kõrgust ei antud, seega on tulemused ellipsoidil.</translation>
</message>
<message>
  <source>They are taken as ellipsoidal.</source>
  <translation>Kõrgused loetakse ellipsoidaalseteks.</translation>
</message>
<message>
  <source>'{label}' must be a finite number.</source>
  <translation>„{label}“ peab olema lõplik arv.</translation>
</message>
<message>
  <source>The layer has no field '{field}'. It has: {fields}.</source>
  <translation>Kihil ei ole välja '{field}'. Olemas on: {fields}.</translation>
</message>
<message>
  <source>{count} of the points: {caution}.</source>
  <translation>Punktidest {count}: {caution}.</translation>
</message>
<message>
  <source>{count} of the rows have a problem: {problem}.</source>
  <translation>{count} real on probleem: {problem}.</translation>
</message>
<message>
  <source>{path} can't be written: {cause}</source>
  <translation>Faili {path} ei saa kirjutada: {cause}</translation>
</message>
<message>
  <source>There is no file {path}.</source>
  <translation>Faili {path} ei ole.</translation>
</message>
<message>
  <source>The list has no height column. Name it (HEIGHT_COLUMN), or leave the heights unchanged.</source>
  <translation>Loendis ei ole kõrguse veergu. Määrake see (HEIGHT_COLUMN) või jätke kõrgused muutmata.</translation>
</message>
<message>
  <source>The format of {path} holds no geometry. For the converted columns, write 'Converted list' (OUTPUT_FILE).</source>
  <translation>Faili {path} vorming ei salvesta geomeetriat. Teisendatud veergude saamiseks salvestage „Teisendatud loend“ (OUTPUT_FILE).</translation>
</message>
<message>
  <source>{count} of the rows gave no point. They are kept, with the reason in 'problem'.</source>
  <translation>Ridu, millest punkti ei saadud: {count}. Need read säilivad ja põhjus on väljal 'problem'.</translation>
</message>
<message>
  <source>Swap the two columns.</source>
  <translation>Vahetage need kaks veergu.</translation>
</message>
<message>
  <source>a height is missing</source>
  <translation>kõrgus puudub</translation>
</message>
<message>
  <source>Line {line}: {problem}</source>
  <translation>Rida {line}: {problem}</translation>
</message>
<message>
  <source>The layer has no geometry. For a table of coordinates, run 'Convert coordinate list'.</source>
  <translation>Kihil ei ole geomeetriat. Koordinaatide tabeli jaoks käivitage „Teisenda koordinaatide loend“.</translation>
</message>
<message>
  <source>The format of {path} holds no geometry, so the result would be lost. Write a GeoPackage.</source>
  <translation>Faili {path} vorming ei salvesta geomeetriat, seega läheks tulemus kaotsi. Salvestage GeoPackage'ina.</translation>
</message>
<message>
  <source>An arc keeps its three points, but changes shape between degrees and a grid. Segmentize it first if that matters.</source>
  <translation>Kaare kolm punkti säilivad, kuid kraadide ja projektsiooni vahel kaare kuju muutub. Kui see on oluline, jagage kaared enne sirglõikudeks.</translation>
</message>
<message>
  <source>{count} of the features could not be converted, and stay in the output without a geometry: {reason}.</source>
  <translation>{count} objekti ei õnnestunud teisendada ja need jäävad väljundisse geomeetriata: {reason}.</translation>
</message>
<message>
  <source>it holds no geoid</source>
  <translation>selles ei ole geoidi</translation>
</message>
<message>
  <source>{path} is an input or another output of this run. Choose another file.</source>
  <translation>{path} on selle töö sisend või teine väljund. Valige muu fail.</translation>
</message>
<message>
  <source>The output is a GeoTIFF, so {path} must end in .tif.</source>
  <translation>Väljund on GeoTIFF, seega peab faili {path} laiend olema .tif.</translation>
</message>
<message>
  <source>Choose a file for {name}.</source>
  <translation>Valige väljundi {name} jaoks fail.</translation>
</message>
<message>
  <source>The format of {path} can't store this CRS, so the layer will open in the wrong place. Write a GeoPackage or a shapefile.</source>
  <translation>Faili {path} vorming ei suuda seda koordinaatsüsteemi talletada, seega avaneb kiht vales kohas. Salvestage GeoPackage'ina või shape-failina.</translation>
</message>
<message>
  <source>{destination} is incomplete.</source>
  <translation>{destination} on poolik.</translation>
</message>
<message>
  <source>'{label}' ({name}) is not set. Choose one of: {options}.</source>
  <translation>„{label}“ ({name}) on määramata. Valige üks neist: {options}.</translation>
</message>
<message>
  <source>'{label}' ({name}) can't be '{value}'. Choose one of: {options}.</source>
  <translation>„{label}“ ({name}) ei saa olla '{value}'. Valige üks neist: {options}.</translation>
</message>
<message>
  <source>Features that could not be converted</source>
  <translation>Teisendamata objektid</translation>
</message>
<message>
  <source>Report</source>
  <translation>Aruanne</translation>
</message>
<message>
  <source>Source system ('layer': the layer's own CRS)</source>
  <translation>Lähtesüsteem ('layer': kihi enda koordinaatsüsteem)</translation>
</message>
<message>
  <source>Target system</source>
  <translation>Sihtsüsteem</translation>
</message>
<message>
  <source>Grid ('layer': the layer's own CRS)</source>
  <translation>Projektsioon ('layer': kihi enda koordinaatsüsteem)</translation>
</message>
<message>
  <source>Method</source>
  <translation>Meetod</translation>
</message>
<message>
  <source>Source heights (Finland)</source>
  <translation>Lähtekõrgussüsteem (Soome)</translation>
</message>
<message>
  <source>Target heights (Finland)</source>
  <translation>Sihtkõrgussüsteem (Soome)</translation>
</message>
<message>
  <source>Allow data outside the system's area</source>
  <translation>Luba andmed väljaspool süsteemi piirkonda</translation>
</message>
<message>
  <source>Operation</source>
  <translation>Operatsioon</translation>
</message>
<message>
  <source>Accuracy (m)</source>
  <translation>Täpsus (m)</translation>
</message>
<message>
  <source>Number rejected</source>
  <translation>Teisendamata objektide arv</translation>
</message>
<message>
  <source>Gauss-Lambert: Estonian and Finnish coordinates</source>
  <translation>Gauss-Lambert: Eesti ja Soome koordinaadid</translation>
</message>
<message>
  <source>The raster '{layer}' has no CRS. Assign one to it first.</source>
  <translation>Rastril '{layer}' ei ole koordinaatsüsteemi. Määrake see kõigepealt.</translation>
</message>
<message>
  <source>{source} is not a raster that GDAL can read.</source>
  <translation>{source} ei ole raster, mida GDAL suudaks lugeda.</translation>
</message>
<message>
  <source>'{layer}' is not a raster file. Export it to a GeoTIFF first.</source>
  <translation>'{layer}' ei ole rasterfail. Eksportige see kõigepealt GeoTIFF-iks.</translation>
</message>
<message>
  <source>'{layer}' is not georeferenced. Run it through the Georeferencer first.</source>
  <translation>'{layer}' ei ole georefereeritud. Siduge see kõigepealt georefereerijas koordinaatidega.</translation>
</message>
<message>
  <source>The raster would have {cells} cells, and the limit is 2 billion. Choose a resolution of {enough} or coarser, or a smaller extent.</source>
  <translation>Rastrisse tuleks {cells} pikslit, kuid ülempiir on 2 miljardit. Valige piksli suuruseks vähemalt {enough} või vähendage ulatust.</translation>
</message>
<message>
  <source>The resolution must be positive, not {resolution}.</source>
  <translation>Piksli suurus peab olema positiivne, mitte {resolution}.</translation>
</message>
<message>
  <source>{source} can't be read to its end.</source>
  <translation>Faili {source} ei saa lõpuni lugeda.</translation>
</message>
<message>
  <source>Scale</source>
  <translation>Mõõtkava</translation>
</message>
<message>
  <source>The layer has no CRS. Assign one, or run 'Reproject layer' with its source system.</source>
  <translation>Kihil ei ole koordinaatsüsteemi. Määrake see või käivitage „Projitseeri kiht ümber“ ja valige kihi lähtesüsteem.</translation>
</message>
<message>
  <source>{count} of the points lie outside the network of Finland's official triangulation, and were placed by the 7 parameters.</source>
  <translation>Punktidest {count} asub väljaspool Soome ametlikku kolmnurgavõrku ja teisendati 7 parameetriga.</translation>
</message>
<message>
  <source>The format of {path} can't keep features that have no geometry. Write a GeoPackage.</source>
  <translation>Faili {path} vorming ei suuda säilitada geomeetriata objekte. Salvestage GeoPackage'ina.</translation>
</message>
<message>
  <source>A feature could not be written to {destination}: {cause}</source>
  <translation>Objekti ei õnnestunud kirjutada sihtkohta {destination}: {cause}</translation>
</message>
<message>
  <source>Residual × {times}</source>
  <translation>Hälve × {times}</translation>
</message>
<message>
  <source>Suspected blunder × {times}</source>
  <translation>Võimalik jäme viga × {times}</translation>
</message>
<message>
  <source>An alpha band marks what lies outside the raster.</source>
  <translation>Rastrist välja jäävat ala tähistab alfakanal.</translation>
</message>
<message>
  <source>The unused value {value} marks what lies outside the raster.</source>
  <translation>Rastrist välja jäävat ala tähistab kasutamata väärtus {value}.</translation>
</message>
<message>
  <source>Computation sheet of 1947: {source} → {target}</source>
  <translation>1947. aasta arvutusskeem: {source} → {target}</translation>
</message>
<message>
  <source>Point: {name}. Central meridian: {meridian}. Tangent parallel: {parallel}.</source>
  <translation>Punkt: {name}. Telgmeridiaan: {meridian}. Puuteparalleel: {parallel}.</translation>
</message>
<message>
  <source>This sheet, rounded as by hand</source>
  <translation>See skeem, ümardatud nagu käsitsi</translation>
</message>
<message>
  <source>The series in full</source>
  <translation>Read täiskujul</translation>
</message>
<message>
  <source>Exact, through latitude and longitude</source>
  <translation>Täpne, laiuse ja pikkuse kaudu</translation>
</message>
<message>
  <source>Result</source>
  <translation>Tulemus</translation>
</message>
<message>
  <source>No.</source>
  <translation>Nr</translation>
</message>
<message>
  <source>Formula</source>
  <translation>Tehe</translation>
</message>
<message>
  <source>As by hand</source>
  <translation>Nagu käsitsi</translation>
</message>
<message>
  <source>In gon, or as a complement</source>
  <translation>Goonides või täiendusarvuna</translation>
</message>
<message>
  <source>Unrounded</source>
  <translation>Ümardamata</translation>
</message>
<message>
  <source>After H. Muischneek (1947), whose line numbers these are. x is north and y is east; * marks a given value or a constant. R is the quadrant bearing. An old sheet writes a term against the sign of its sum as a complement: ×213.19 stands for 213.19 − 1000.</source>
  <translation>H. Muischneeki (1947) järgi, tema tehtenumbritega. x on suunatud põhja ja y itta; * tähistab algandmeid või konstanti. R on rumb. Vanas skeemis kirjutatakse liige, mille märk on summa märgile vastupidine, dekaadilise täiendusarvuna: ×213.19 tähendab 213.19 − 1000.</translation>
</message>
<message>
  <source>Hide</source>
  <translation>Peida</translation>
</message>
<message>
  <source>Downloads 2.2 MB from cdn.proj.org</source>
  <translation>Laadib aadressilt cdn.proj.org alla 2.2 MB</translation>
</message>
<message>
  <source>KKJ is good to 2 m instead of 0.1 m.</source>
  <translation>KKJ täpsus on 0.1 m asemel 2 m.</translation>
</message>
<message>
  <source>Finnish heights can't be converted.</source>
  <translation>Soome kõrgusi ei saa teisendada.</translation>
</message>
<message>
  <source>Finland's official files are missing.</source>
  <translation>Soome ametlikud failid puuduvad.</translation>
</message>
<message>
  <source>Cancel</source>
  <translation>Katkesta</translation>
</message>
<message>
  <source>Download and install</source>
  <translation>Laadi ja paigalda</translation>
</message>
<message>
  <source>The map has no CRS. Set the project's CRS first.</source>
  <translation>Kaardil ei ole koordinaatsüsteemi. Määrake kõigepealt projekti koordinaatsüsteem.</translation>
</message>
<message>
  <source>From the map, in {crs}.</source>
  <translation>Kaardilt, süsteemis {crs}.</translation>
</message>
<message>
  <source>That lies beyond where the map's CRS holds.</source>
  <translation>See jääb väljapoole kaardi koordinaatsüsteemi kehtivusala.</translation>
</message>
<message>
  <source>Example</source>
  <translation>Näide</translation>
</message>
<message>
  <source>The first argument must be a geometry, not '{value}'.</source>
  <translation>Esimene argument peab olema geomeetria, mitte '{value}'.</translation>
</message>
<message>
  <source>Of a line or polygon, the centroid is taken.</source>
  <translation>Joone või polügooni puhul kasutatakse tsentroidi.</translation>
</message>
<message>
  <source>Converts a geometry between two of the plugin's systems by the method 'best'. The steps, the accuracy and any warning go to the message log.</source>
  <translation>Teisendab geomeetria plugina ühest süsteemist teise meetodiga 'best'. Sammud, täpsus ja hoiatused kirjutatakse teadete logisse.</translation>
</message>
<message>
  <source>The grid's scale factor at a point of that grid.</source>
  <translation>Projektsiooni mõõtkavategur selle projektsiooni punktis.</translation>
</message>
<message>
  <source>The meridian convergence in degrees, positive east of the central meridian.</source>
  <translation>Meridiaanide koonduvus kraadides, telgmeridiaanist ida pool positiivne.</translation>
</message>
<message>
  <source>The name of the map sheet that holds a point, or NULL off the grid.</source>
  <translation>Punkti sisaldava kaardilehe nomenklatuur või NULL, kui punkt jääb lehejaotusest välja.</translation>
</message>
<message>
  <source>The polygon of a map sheet, in its division's own system: L-EST97, ETRS-TM35FIN or YKJ.</source>
  <translation>Kaardilehe polügoon lehejaotuse enda süsteemis: L-EST97, ETRS-TM35FIN või YKJ.</translation>
</message>
<message>
  <source>Longitude</source>
  <translation>Pikkus</translation>
</message>
<message>
  <source>Point and line calculator</source>
  <translation>Punkti- ja joonekalkulaator</translation>
</message>
<message>
  <source>Which length is which</source>
  <translation>Joonepikkuste selgitus</translation>
</message>
<message>
  <source>Slope</source>
  <translation>Kaldjoon</translation>
</message>
<message>
  <source>Horizontal</source>
  <translation>Hor. projektsioon</translation>
</message>
<message>
  <source>Chord</source>
  <translation>Kõõl</translation>
</message>
<message>
  <source>Ellipsoid</source>
  <translation>Ellipsoid</translation>
</message>
<message>
  <source>The line can't be reduced: {problem}.</source>
  <translation>Joont ei saa redutseerida: {problem}.</translation>
</message>
<message>
  <source>For the total station</source>
  <translation>Tahhümeetrisse</translation>
</message>
<message>
  <source>Ground → grid</source>
  <translation>Maapind → projektsioon</translation>
</message>
<message>
  <source>Grid → ground</source>
  <translation>Projektsioon → maapind</translation>
</message>
<message>
  <source>Measured less coordinates</source>
  <translation>Mõõdetud − arvutatud</translation>
</message>
<message>
  <source>Azimuth</source>
  <translation>Asimuut</translation>
</message>
<message>
  <source>Convergence</source>
  <translation>Koonduvus</translation>
</message>
<message>
  <source>Arc-to-chord</source>
  <translation>Suunaparand</translation>
</message>
<message>
  <source>Grid bearing</source>
  <translation>Direktsiooninurk</translation>
</message>
<message>
  <source>Directions at the start</source>
  <translation>Suunad alguspunktis</translation>
</message>
<message>
  <source>Two points</source>
  <translation>Kaks punkti</translation>
</message>
<message>
  <source>A distance and a place</source>
  <translation>Joonepikkus ja koht</translation>
</message>
<message>
  <source>Line</source>
  <translation>Joon</translation>
</message>
<message>
  <source>Coordinates, or a sheet name</source>
  <translation>Koordinaadid või lehe nomenklatuur</translation>
</message>
<message>
  <source>Start</source>
  <translation>Algus</translation>
</message>
<message>
  <source>End</source>
  <translation>Lõpp</translation>
</message>
<message>
  <source>Place</source>
  <translation>Koht</translation>
</message>
<message>
  <source>A point, and not a town</source>
  <translation>Punkt, mitte linn</translation>
</message>
<message>
  <source>start (m)</source>
  <translation>algus (m)</translation>
</message>
<message>
  <source>end (m)</source>
  <translation>lõpp (m)</translation>
</message>
<message>
  <source>above sea level</source>
  <translation>merepinnast</translation>
</message>
<message>
  <source>ellipsoidal</source>
  <translation>ellipsoidist</translation>
</message>
<message>
  <source>measured, on the slope (m)</source>
  <translation>mõõdetud kaldjoon (m)</translation>
</message>
<message>
  <source>Copy as a table</source>
  <translation>Kopeeri tabelina</translation>
</message>
<message>
  <source>Heights</source>
  <translation>Kõrgused</translation>
</message>
<message>
  <source>Distance</source>
  <translation>Pikkus</translation>
</message>
<message>
  <source>The town's mean height is {height} m above the ellipsoid.</source>
  <translation>Linna keskmine kõrgus ellipsoidist on {height} m.</translation>
</message>
<message>
  <source>The one height serves both ends.</source>
  <translation>Sama kõrgus kehtib mõlemas otspunktis.</translation>
</message>
<message>
  <source>Copied the table.</source>
  <translation>Tabel on kopeeritud.</translation>
</message>
<message>
  <source>Pick from the map</source>
  <translation>Vali kaardilt</translation>
</message>
<message>
  <source>Settings</source>
  <translation>Seaded</translation>
</message>
<message>
  <source>The height can't be converted: {reason}.</source>
  <translation>Kõrgust ei saa teisendada: {reason}.</translation>
</message>
<message>
  <source>Height ({system})</source>
  <translation>Kõrgus ({system})</translation>
</message>
<message>
  <source>The grid of {system}</source>
  <translation>Projektsioon {system}</translation>
</message>
<message>
  <source>Sheets: {division}</source>
  <translation>Lehed: {division}</translation>
</message>
<message>
  <source>Swap the source and the target</source>
  <translation>Vaheta lähte- ja sihtsüsteem</translation>
</message>
<message>
  <source>Declination (Nek)</source>
  <translation>Deklinatsioon (Nek)</translation>
</message>
<message>
  <source>east +, for Kok</source>
  <translation>itta +, Kok-i jaoks</translation>
</message>
<message>
  <source>Copy the result</source>
  <translation>Kopeeri tulemus</translation>
</message>
<message>
  <source>Zoom to the point</source>
  <translation>Suurenda punktini</translation>
</message>
<message>
  <source>Mark the point on the map</source>
  <translation>Märgi punkt kaardile</translation>
</message>
<message>
  <source>Add the point to a scratch layer</source>
  <translation>Lisa punkt ajutisele kihile</translation>
</message>
<message>
  <source>Open the computation sheet of 1947</source>
  <translation>Ava 1947. aasta arvutusskeem</translation>
</message>
<message>
  <source>Source</source>
  <translation>Lähtesüsteem</translation>
</message>
<message>
  <source>Target</source>
  <translation>Sihtsüsteem</translation>
</message>
<message>
  <source>Height (unchanged)</source>
  <translation>Kõrgus (muutmata)</translation>
</message>
<message>
  <source>Copied: {text}</source>
  <translation>Kopeeritud: {text}</translation>
</message>
<message>
  <source>Added to '{layer}'.</source>
  <translation>Lisatud kihile '{layer}'.</translation>
</message>
<message>
  <source>No browser opened. The page is in {path}.</source>
  <translation>Brauser ei avanenud. Leht on failis {path}.</translation>
</message>
<message>
  <source>Points in {system}</source>
  <translation>Punktid süsteemis {system}</translation>
</message>
<message>
  <source>The point could not be added to '{layer}'.</source>
  <translation>Punkti ei õnnestunud kihile '{layer}' lisada.</translation>
</message>
<message>
  <source>space</source>
  <translation>tühik</translation>
</message>
<message>
  <source>Angles</source>
  <translation>Nurgad</translation>
</message>
<message>
  <source>Extra digits</source>
  <translation>Lisakohti</translation>
</message>
<message>
  <source>Copy: order</source>
  <translation>Koopia: järjekord</translation>
</message>
<message>
  <source>north, east</source>
  <translation>põhi, ida</translation>
</message>
<message>
  <source>east, north</source>
  <translation>ida, põhi</translation>
</message>
<message>
  <source>Copy: separator</source>
  <translation>Koopia: eraldaja</translation>
</message>
<message>
  <source>Copy: decimal mark</source>
  <translation>Koopia: kümnendmärk</translation>
</message>
<message>
  <source>Favourite systems</source>
  <translation>Lemmiksüsteemid</translation>
</message>
<message>
  <source>copy</source>
  <translation>kopeeri</translation>
</message>
</context>
</TS>
