. $PSScriptRoot/Common.ps1
$series = New-SlmSeries 400 -D 0 -ErrorAR 0.5 -Sigma 1 -Seed 1
$start = [datetime] '2000-01-01'

# A line, from which y departs by whatever the block gives for the row's number.
function Get-Row([int[]] $Numbers, [scriptblock] $Added = { 0 }, [string] $Group) {
    foreach ($n in $Numbers) {
        $row = [ordered]@{ Date = $start.AddDays($n).ToString('yyyy-MM-dd'); X = [math]::Round($series[$n].X + 100, 2); Y = [math]::Round($series[$n].Y + 150 + (& $Added $n), 2) }
        if ($Group) { $row.Group = $Group }
        [pscustomobject] $row
    }
}

function Get-Brief { process { "$($_.Group) $($_.Status) $($_.ExitCode)".Trim() } }

$shift = { $args[0] -ge 230 ? 12 : 0 }
$calm, $broken = (Get-Row (0..279)), (Get-Row (0..279) $shift)

# Dot-source it, for a folder with a watch that has seen the first 200 rows.
$beginWatch = {
    $folder = (New-Item -ItemType Directory (Join-Path $TestDrive ([guid]::NewGuid()))).FullName
    $state = "$folder/state.json"
    $watch = @{ Path = $state; LogPath = "$folder/log.csv"; Draws = 99; Seed = 1; ErrorAction = 'SilentlyContinue'; ErrorVariable = 'problems' }
    $first = $calm[0..199] | Watch-Relation @watch
}
